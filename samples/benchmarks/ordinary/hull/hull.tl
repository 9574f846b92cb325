; Peels clouds of points like onions: takes away the convex hull, by the monotone chain, until no point is left.
(define seed 11)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))
(defun (x-of point) (car point))
(defun (y-of point) (cdr point))
(defun (cloud count) (map (lambda (i) (cons (next-random 100000) (next-random 100000))) (range 0 count)))
(defun (before? a b) (or (< (x-of a) (x-of b)) (and (= (x-of a) (x-of b)) (< (y-of a) (y-of b)))))
(defun (cross o a b)
  (- (* (- (x-of a) (x-of o)) (- (y-of b) (y-of o)))
     (* (- (y-of a) (y-of o)) (- (x-of b) (x-of o)))))

(defun (extend chain point)
  (if (and (pair? chain) (pair? (cdr chain)) (<= (cross (cadr chain) (car chain) point) 0))
      (extend (cdr chain) point)
      (cons point chain)))
(defun (half-hull points) (reverse (cdr (fold extend null points))))
(defun (hull points) (append (half-hull points) (half-hull (reverse points))))

(defun (twice-area corners)
  (fold + 0 (map (lambda (a b) (cross (cons 0 0) a b)) corners (append (cdr corners) (list (car corners))))))

; Gives the areas of the layers, the outermost first.
(defun (peel points)
  (if (< (length points) 3)
      null
      (let ((corners (hull points)))
        (cons (twice-area corners)
              (peel (filter (lambda (point) (not (list-contains corners point))) points))))))

(define layers 0)
(define area 0)
(for-each (lambda (i)
            (let ((areas (peel (sort before? (cloud 500)))))
              (set! layers (+ layers (length areas)))
              (set! area (+ area (apply + areas)))))
          (range 0 900))
(println layers " " area)
