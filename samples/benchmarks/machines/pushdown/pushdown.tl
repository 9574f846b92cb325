; A pushdown automaton for three kinds of bracket, with its stack on the second tape.
(defun (closes? c) (list-contains (list ")" "]" ">") c))
(define nested?
  (automaton\2
    (read ({= $1 "("} . ")" push) ({= $1 "["} . "]" push) ({= $1 "<"} . ">" push)
          ({closes? $1} . <- pop)
          ({null? $1} . <- end)
          ({else} -> . self))
    (push ({#t} -> -> read))
    (pop ({= $1 $2} -> blank read) ({else} . . reject))
    (end ({= $2 left-end} . . accept) ({else} . . reject))))
(defun (tree n)
  (if (< n 2) (list "x" "y")
    (let ((kind (at (modulo n 3) (list "()" "[]" "<>"))))
      (append (list (strcar kind)) (tree (- n 1)) (list ",") (tree (- n 2)) (list (strcdr kind))))))
(define text (make-tape-noblank %(tree 20)))
(defun (count n accepted)
  (if (= n 0) accepted (count (- n 1) (+ accepted (get-decision (nested? text (make-tape-noblank)))))))
(println (count 8000 0))
