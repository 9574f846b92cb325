(defun (between? low high symbol)
  (and (string? symbol) (>= (car (s2i symbol)) (car (s2i low))) (<= (car (s2i symbol)) (car (s2i high)))))

; Accepts an item's name, a colon and a count from 1 to 99, such as tea:12.
(define order-line
  (automaton\1
    (start ({between? "a" "z" $1} -> name))
    (name  ({between? "a" "z" $1} -> self) ({= ":"} -> count))
    (count ({between? "1" "9" $1} -> more))
    (more  ({between? "0" "9" $1} -> end) ({= blank} . accept))
    (end   ({= blank} . accept))))
