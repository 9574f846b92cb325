; A program that has one `eval`, of a text that is not known until run time.
(defun (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
(defun (main) (println (fib (eval (strcat "(+ 21 " 21 ")")))))
(main)
