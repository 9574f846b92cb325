; Lloyd's k-means, on points that are lists of reals.
(define seed 3)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define square {\1 * $1 $1})
(defun (distance a b) (apply + (map {square - $1 $2} a b)))
(defun (random-point) (map (lambda (axis) (/ (next-random 10000) 100.0)) (range 0 4)))

(defun (nearest point centres)
  (let ((distances (map (lambda (centre) (distance point centre)) centres)))
    (indexof (min distances) distances)))

(defun (centroid members)
  (let ((count (length members)))
    (map {/ $1 count} (fold (lambda (sum point) (map + sum point)) (car members) (cdr members)))))

(defun (improve centres points)
  (let ((groups (make-vector (length centres) null)))
    (for-each (lambda (point)
                (let ((k (nearest point centres)))
                  (vector-set! groups k (cons point (vector-ref groups k)))))
              points)
    (map centroid (vector->list groups))))

(defun (cluster centres points rounds)
  (if (zero? rounds)
      centres
      (cluster (improve centres points) points (- rounds 1))))

(define data (map (lambda (i) (random-point)) (range 0 50000)))
(define start (map (lambda (i) (at i data)) (range 0 10)))

(for-each (lambda (centre) (println (apply format "%.3f %.3f %.3f %.3f" centre)))
          (sort {< car $1 car $2} (cluster start data 120)))
