; Tail calls of a procedure that is not known until run time.
(defun (sum next n total) (if (= n 0) total (next next (- n 1) (modulo (+ total n) 1000003))))
(println (sum sum 200000000 0))
