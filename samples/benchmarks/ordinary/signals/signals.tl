; A chain of sound effects, each a closure that keeps its own state.
(defun (make-saw step)
  (let ((phase (vector 0.0)))
    (lambda [phase step] ()
      (let ((next (+ (vector-ref phase 0) step)))
        (vector-set! phase 0 (if (>= next 1.0) (- next 2.0) next))
        (vector-ref phase 0)))))

(defun (make-low-pass weight)
  (let ((level (vector 0.0)))
    (lambda [level weight] (x)
      (vector-set! level 0 (+ (* weight x) (* (- 1.0 weight) (vector-ref level 0))))
      (vector-ref level 0))))

(defun (make-echo delay feedback)
  (let ((buffer (make-vector delay 0.0)) (position (vector 0)))
    (lambda [buffer position feedback] (x)
      (let ((i (vector-ref position 0))
            (y (+ x (* feedback (vector-ref buffer i)))))
        (vector-set! buffer i y)
        (vector-set! position 0 (modulo (+ i 1) (vector-length buffer)))
        y))))

(defun (make-clipper limit) (lambda [limit] (x) (max (- limit) (min limit x))))

(defun (chain effects) (lambda [effects] (x) (fold (lambda (y effect) (effect y)) x effects)))

(define voices (map make-saw (list 0.0119 0.015 0.0178)))
(define pedals (chain (list (make-low-pass 0.2) (make-echo 441 0.5) (make-clipper 1.5)
                            (make-echo 1103 0.3) (make-low-pass 0.6))))

(defun (play samples)
  (let ((energy 0.0) (crossings 0) (before 0.0) (n 0))
    (while (< n samples)
      (let ((out (pedals (fold (lambda (mix voice) (+ mix (voice))) 0.0 voices))))
        (set! energy (+ energy (* out out)))
        (when (< (* out before) 0.0) (inc! crossings))
        (set! before out))
      (inc! n))
    (println (format "loudness %.6f, %d crossings" (sqrt (/ energy samples)) crossings))))

(play 16000000)
