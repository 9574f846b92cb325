; Checks that brackets balance, with the depth in a variable, and notes the deepest.
(define depth 0)
(define deepest 0)
(define balanced
  (automaton\1
    (read ({= "("} -> self) {(begin (inc! depth) (when (> depth deepest) (set! deepest depth)))}
          ({= ")"} . close)
          ({= blank} . end)
          ({else} -> self))
    (close ({= depth 0} . reject) ({else} -> read) {(set! depth (- depth 1))})
    (end ({= depth 0} . accept) ({else} . reject))))
(defun (nested n)
  (if (= n 0) (list "x") (append (list "(") (nested (- n 1)) (list "+") (nested (quotient n 2)) (list ")"))))
(define tape (make-tape-noblank %(nested 40)))
(defun (count n accepted) (if (= n 0) accepted (count (- n 1) (+ accepted (get-decision (balanced tape))))))
(println (count 25000 0) " " deepest)
