; Recognises a^n b^n c^n by crossing off, on many short words.
(define abc
  (automaton\1
    (start ({= "a"} "x" past-a) ({= "y"} -> check) ({else} . reject))
    (past-a ({= "x"} -> self) ({= "a"} -> self) ({= "y"} -> self) ({= "b"} "y" past-b) ({else} . reject))
    (past-b ({= "y"} -> self) ({= "b"} -> self) ({= "z"} -> self) ({= "c"} "z" back) ({else} . reject))
    (back ({= "x"} -> start) ({else} <- self))
    (check ({= "y"} -> self) ({= "z"} -> self) ({= blank} . accept) ({else} . reject))))
(defun (word a b c) (make-tape-noblank %(times a (list "a")) %(times b (list "b")) %(times c (list "c"))))
(defun (count n sum)
  (if (= n 0) sum (count (- n 1) (+ sum (get-decision (abc (word (+ 6 (modulo n 5)) (+ 6 (modulo n 3)) (+ 6 (modulo n 4)))))))))
(println (count 4000000 0))
