; Plane regions as closures that test a point: a gearbox is put together from them, and its area measured on a grid.
(defun (disc radius) (lambda [radius] (x y) (<= (+ (* x x) (* y y)) (* radius radius))))
(defun (box width height)
  (lambda [width height] (x y) (and (<= (abs x) (/ width 2.0)) (<= (abs y) (/ height 2.0)))))

(defun (either a b) (lambda [a b] (x y) (or (a x y) (b x y))))
(defun (overlap a b) (lambda [a b] (x y) (and (a x y) (b x y))))
(defun (outside a) (lambda [a] (x y) (not (a x y))))
(defun (cut a b) (overlap a (outside b)))
(defun (union parts) (fold either (car parts) (cdr parts)))

(defun (move dx dy shape) (lambda [dx dy shape] (x y) (shape (- x dx) (- y dy))))
(defun (enlarge factor shape) (lambda [factor shape] (x y) (shape (/ x factor) (/ y factor))))
(defun (turn angle shape)
  (let ((c (cos angle)) (s (sin angle)))
    (lambda [c s shape] (x y) (shape (+ (* c x) (* s y)) (- (* c y) (* s x))))))

(defun (around count part)
  (union (map (lambda (i) (turn (/ (* 6.283185307179586 i) count) part)) (range 0 count))))

(defun (gear teeth)
  (let ((wheel (either (disc 0.85) (around teeth (move 0.88 0.0 (box 0.2 (/ 2.6 teeth))))))
        (holes (either (disc 0.12) (around 5 (move 0.5 0.0 (disc 0.17))))))
    (overlap (disc 1.0) (cut wheel holes))))

(defun (gearbox angle)
  (union (list (move -0.8 0.0 (turn angle (gear 18)))
               (move 0.72 0.3 (enlarge 0.66 (turn (* -1.5 angle) (gear 12))))
               (move 1.2 -0.62 (enlarge 0.44 (turn (* 2.25 angle) (gear 8))))
               (cut (box 3.9 2.3) (box 3.7 2.1)))))

(defun (points-in region)
  (let ((count 0))
    (for-each (lambda (j)
                (for-each (lambda (i) (when (region (* 0.01 (+ i 0.5)) (* 0.01 (+ j 0.5))) (inc! count)))
                          (range -200 200)))
              (range -120 120))
    count))

(define areas (map (lambda (frame) (points-in (gearbox (* 0.013 frame)))) (range 0 64)))
(println (fold + 0 areas) " points, from " (min areas) " to " (max areas) " a frame")
