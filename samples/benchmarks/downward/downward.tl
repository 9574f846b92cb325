; A lambda that is passed down a call sets a variable of the procedure that made it.
(defun (count-down k body) (while (> k 0) (body k) (dec! k)))
(defun (sum top)
  (let ((total 0))
    (begin (count-down top (lambda (n) (set! total (modulo (+ total n) 1000003)))) total)))
(println (sum 200000000))
