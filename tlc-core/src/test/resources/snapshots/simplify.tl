(define square {* $1 $1})
(let ((margin (+ 2 3))) (if (< 1 2) (+ margin (square (random))) 0))
