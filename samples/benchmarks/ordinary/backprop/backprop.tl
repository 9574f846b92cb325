; Trains a neural network with one hidden layer, by backpropagation, to tell which points lie in a ring.
(define HIDDEN 16)
(define RATE 0.2)

(define seed 2024)
(defun (uniform)
  (set! seed (modulo (* seed 48271) 2147483647))
  (- (/ seed 1073741823.5) 1.0))

(defun (build-vector n f) (list->vector (map f (range 0 n))))

; A neuron is a vector of weights, with the bias last.
(defun (make-neuron inputs) (build-vector (+ inputs 1) (lambda (i) (uniform))))
(define hidden-layer (build-vector HIDDEN (lambda (i) (make-neuron 2))))
(define output-neuron (make-neuron HIDDEN))

(defun (sigmoid x) (/ 1.0 (+ 1.0 (exp (- x)))))

(defun (fire neuron inputs)
  (let* ((n (vector-length inputs)) (sum (vector-ref neuron n)) (i 0))
    (while (< i n)
      (set! sum (+ sum (* (vector-ref neuron i) (vector-ref inputs i))))
      (inc! i))
    (sigmoid sum)))

(defun (adjust! neuron inputs delta)
  (let ((n (vector-length inputs)) (step (* RATE delta)) (i 0))
    (while (< i n)
      (vector-set! neuron i (+ (vector-ref neuron i) (* step (vector-ref inputs i))))
      (inc! i))
    (vector-set! neuron n (+ (vector-ref neuron n) step))))

(defun (activations point) (vector-map (lambda (neuron) (fire neuron point)) hidden-layer))

(defun (learn! point target)
  (let* ((levels (activations point))
         (guess (fire output-neuron levels))
         (miss (- target guess))
         (delta (* miss guess (- 1.0 guess)))
         (j 0))
    (while (< j HIDDEN)
      (let ((level (vector-ref levels j)))
        (adjust! (vector-ref hidden-layer j) point (* delta (vector-ref output-neuron j) level (- 1.0 level))))
      (inc! j))
    (adjust! output-neuron levels delta)
    (* miss miss)))

(defun (make-example i)
  (let* ((x (* 2.0 (uniform))) (y (* 2.0 (uniform))) (r (sqrt (+ (* x x) (* y y)))))
    (cons (vector x y) (if (and (> r 0.8) (< r 1.6)) 1.0 0.0))))

(define training (map make-example (range 0 500)))
(define unseen (map make-example (range 0 1000)))

(defun (epoch) (fold (lambda (loss example) (+ loss (learn! (car example) (cdr example)))) 0.0 training))
(defun (right? example) (< (abs (- (cdr example) (fire output-neuron (activations (car example))))) 0.5))

(let ((loss 0.0) (count 0))
  (while (< count 4200)
    (set! loss (epoch))
    (inc! count))
  (println (format "loss %.3f, %d of 1000 right" loss (length (filter right? unseen)))))
