(define even (automaton\1 (a ({= 0} -> b) ({#t} . accept)) (b ({= 0} -> a) ({#t} . reject))))
(defun (even? n) (get-decision (even (make-tape-noblank %(zeros n) 1))))
(defun (head n) (get-head (car (get-tapes (even (make-tape-noblank %(zeros n)))))))
(list even? head)
