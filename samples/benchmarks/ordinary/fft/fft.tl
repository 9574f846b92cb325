; Takes the fast Fourier transform of many signals, as lists of complex numbers, and sums the magnitudes.
(define pi 3.141592653589793)

(defun (complex x y) (cons x y))
(defun (re z) (car z))
(defun (im z) (cdr z))
(defun (c+ a b) (complex (+ (re a) (re b)) (+ (im a) (im b))))
(defun (c- a b) (complex (- (re a) (re b)) (- (im a) (im b))))
(defun (c* a b)
  (complex (- (* (re a) (re b)) (* (im a) (im b)))
           (+ (* (re a) (im b)) (* (im a) (re b)))))
(defun (magnitude z) (sqrt (+ (* (re z) (re z)) (* (im z) (im z)))))

(defun (every-other items)
  (cond ((null? items) null)
        ((null? (cdr items)) items)
        (else (cons (car items) (every-other (cddr items))))))

(defun (zip-with f xs ys)
  (if (null? xs) null (cons (f (car xs) (car ys)) (zip-with f (cdr xs) (cdr ys)))))

(defun (twiddle items w root)
  (if (null? items) null (cons (c* w (car items)) (twiddle (cdr items) (c* w root) root))))

(defun (fft signal n)
  (if (= n 1)
      signal
      (let ((angle (/ (* -2 pi) n))
            (evens (fft (every-other signal) (/ n 2)))
            (odds (twiddle (fft (every-other (cdr signal)) (/ n 2)) (complex 1 0) (complex (cos angle) (sin angle)))))
        (append (zip-with c+ evens odds) (zip-with c- evens odds)))))

(defun (sawtooth period) (map (lambda (t) (complex (/ (modulo t period) 10.0) 0)) (range 0 1024)))

(defun (spectrum-sum period) (fold + 0 (map magnitude (fft (sawtooth period) 1024))))

(println (to-integer (fold + 0 (map (lambda (i) (spectrum-sum (+ 2 (modulo i 50)))) (range 0 820)))))
