; A variable that really is dynamic: `small?` reads its caller's n, or the global.
(define n 0)
(defun (small?) (< n 2))
(defun (fib n) (if (small?) n (+ (fib (- n 1)) (fib (- n 2)))))
(println (small?) " " (fib 40))
