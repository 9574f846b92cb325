; A procedure that `eval` makes, of a text that is not known until run time, and a compiled one that calls it.
(eval (strcat "(defun (small? n) (< n " 2 "))"))
(defun (fib n) (if (small? n) n (+ (fib (- n 1)) (fib (- n 2)))))
(println (fib 42))
