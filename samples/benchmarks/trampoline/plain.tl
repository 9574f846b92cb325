(defun (sum n total) (if (= n 0) total (sum (- n 1) (modulo (+ total n) 1000003))))
(println (sum 200000000 0))
