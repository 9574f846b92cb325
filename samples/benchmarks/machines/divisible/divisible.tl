; Runs a small machine on very many short words: which numerals in binary are multiples of three and end in 1?
(define multiple-of-three
  (automaton\1
    (none ({= 0} -> none) ({= 1} -> one) ({= blank} <- odd))
    (one ({= 0} -> two) ({= 1} -> none) ({= blank} . reject))
    (two ({= 0} -> one) ({= 1} -> two) ({= blank} . reject))
    (odd ({= 1} . accept) ({else} . reject))))
(defun (bits n digits) (if (= n 0) digits (bits (quotient n 2) (cons (modulo n 2) digits))))
(defun (count n found)
  (if (= n 0) found
    (count (- n 1) (if (= 1 (get-decision (multiple-of-three (make-tape-noblank %(bits n null))))) (+ found 1) found))))
(println (count 5000000 0))
