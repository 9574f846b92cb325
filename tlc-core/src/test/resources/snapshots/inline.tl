(defun (point x y) (list x y))
(defun (norm p) (+ (* (car p) (car p)) (* (cadr p) (cadr p))))
(defun (distance dx dy) (sqrt (norm (point dx dy))))
(distance (random) (random))
