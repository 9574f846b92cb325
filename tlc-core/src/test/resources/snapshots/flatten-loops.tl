(defun (shift point dx) (cons (+ (car point) dx) (* (cdr point) 2)))
(defun (walk steps) (fold shift (cons 0 1) steps))
(walk (command-line))
