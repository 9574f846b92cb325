(defun (small? n) (< n 2))
(defun (fib n) (if (small? n) n (+ (fib (- n 1)) (fib (- n 2)))))
(println (fib 42))
