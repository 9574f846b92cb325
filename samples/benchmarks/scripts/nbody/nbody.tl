; Five bodies under gravity, as records in a vector. It prints their energy before and after.
(define-record-type body (make-body x y z vx vy vz mass) body?
  (x x set-x!) (y y set-y!) (z z set-z!) (vx vx set-vx!) (vy vy set-vy!) (vz vz set-vz!) (mass mass))

(defun (planet n)
  (let ((radius (* 1.5 n)))
    (make-body (* radius (cos n)) (* radius (sin n)) (* 0.01 n)
               (/ (- (sin n)) (sqrt radius)) (/ (cos n) (sqrt radius)) 0.0 (* 0.0001 n))))

(defun (attract! a b dt)
  (let* ((dx (- (x a) (x b))) (dy (- (y a) (y b))) (dz (- (z a) (z b)))
         (squared (+ (* dx dx) (* dy dy) (* dz dz)))
         (scale (/ dt (* squared (sqrt squared)))))
    (set-vx! a (- (vx a) (* dx (mass b) scale)))
    (set-vy! a (- (vy a) (* dy (mass b) scale)))
    (set-vz! a (- (vz a) (* dz (mass b) scale)))
    (set-vx! b (+ (vx b) (* dx (mass a) scale)))
    (set-vy! b (+ (vy b) (* dy (mass a) scale)))
    (set-vz! b (+ (vz b) (* dz (mass a) scale)))))

(defun (advance! bodies dt)
  (let ((i 0) (count (vector-length bodies)))
    (while (< i count)
      (let ((a (vector-ref bodies i)) (j (+ i 1)))
        (while (< j count) (attract! a (vector-ref bodies j) dt) (inc! j))
        (set-x! a (+ (x a) (* dt (vx a))))
        (set-y! a (+ (y a) (* dt (vy a))))
        (set-z! a (+ (z a) (* dt (vz a)))))
      (inc! i))))

(defun (norm u v w) (+ (* u u) (* v v) (* w w)))
(defun (energy bodies)
  (let ((sum 0.0) (count (vector-length bodies)))
    (for-each
      (lambda (i)
        (let ((a (vector-ref bodies i)))
          (set! sum (+ sum (* 0.5 (mass a) (norm (vx a) (vy a) (vz a)))))
          (for-each
            (lambda (j)
              (let ((b (vector-ref bodies j)))
                (set! sum (- sum (/ (* (mass a) (mass b)) (sqrt (norm (- (x a) (x b)) (- (y a) (y b)) (- (z a) (z b)))))))))
            (range (+ i 1) count))))
      (range 0 count))
    sum))

(let ((bodies (vector (make-body 0.0 0.0 0.0 0.0 0.0 0.0 1.0) (planet 1) (planet 2) (planet 3) (planet 4))) (step 0))
  (println (format "%.9f" (energy bodies)))
  (while (< step 10000000) (advance! bodies 0.001) (inc! step))
  (println (format "%.9f" (energy bodies))))
