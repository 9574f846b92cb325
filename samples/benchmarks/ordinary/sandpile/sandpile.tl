; Drops grains on one spot of an endless table. A pile of four topples onto its neighbours.
(define heights (make-hash-table))
(define unstable null)
(define topplings 0)

(defun (height spot) (hash-table-ref/default heights spot 0))

(defun (neighbours spot)
  (let ((x (car spot)) (y (cdr spot)))
    (list (cons (+ x 1) y) (cons (- x 1) y) (cons x (+ y 1)) (cons x (- y 1)))))

(defun (add-grain spot)
  (let ((grains (+ (height spot) 1)))
    (hash-table-set! heights spot grains)
    (when (zero? (modulo grains 4)) (push! unstable spot))))

(defun (topple spot)
  (hash-table-set! heights spot (- (height spot) 4))
  (inc! topplings)
  (for-each add-grain (neighbours spot)))

(defun (drop-grains count)
  (while (> count 0)
    (add-grain (cons 0 0))
    (while (not (null? unstable))
      (topple (pop! unstable)))
    (dec! count)))

(defun (spots-with grains) (length (filter {= grains} (hash-table-values heights))))

(drop-grains 14000)
(println topplings " topplings, radius " (max (map car (hash-table-keys heights))))
(for-each (lambda (grains) (println grains ": " (spots-with grains))) (range 0 4))
