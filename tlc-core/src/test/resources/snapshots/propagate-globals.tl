(define side (* 8 8))
(define cells (* side side))
(defun (index row column) (modulo (+ (* row side) column) cells))
(map (lambda (row) (index row 1)) (command-line))
