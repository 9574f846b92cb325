; Tail calls between two procedures.
(defun (ping n total) (if (= n 0) total (pong (- n 1) (modulo (+ total n) 1000003))))
(defun (pong n total) (if (= n 0) total (ping (- n 1) (modulo (+ total n) 1000003))))
(println (ping 200000000 0))
