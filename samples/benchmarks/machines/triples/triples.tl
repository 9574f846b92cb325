; A one-tape machine that accepts a^n b^n c^n, by crossing off one letter of each kind on every pass.
(define triples
  (automaton\1
    (start ({= "a"} "X" find-b) ({= "Y"} -> check) ({= blank} . accept) ({else} . reject))
    (find-b ({= "X"} -> skip-a))
    (skip-a ({= "a"} -> self) ({= "Y"} -> self) ({= "b"} "Y" find-c) ({else} . reject))
    (find-c ({= "Y"} -> skip-b))
    (skip-b ({= "b"} -> self) ({= "Z"} -> self) ({= "c"} "Z" back) ({else} . reject))
    (back ({= "X"} -> start) ({else} <- self))
    (check ({= "Y"} -> self) ({= "Z"} -> self) ({= blank} . accept) ({else} . reject))))

(defun (verdict as bs cs)
  (get-decision (triples (make-tape-noblank %(times as (list "a")) %(times bs (list "b")) %(times cs (list "c"))))))

(define N 14000)
(println (verdict N N N) " " (verdict N N (- N 1)) " " (verdict N (+ N 1) N))
