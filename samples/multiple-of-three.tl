; A DFA that accepts the binary numerals of multiples of three.
; Each state is a remainder: reading the digit d takes r to (2r + d) mod 3.
(include "automata.tl")

(define multiple-of-three
  (automaton\1
    (zero ({= "0"} -> zero) ({= "1"} -> one)  ({= blank} . accept))
    (one  ({= "0"} -> two)  ({= "1"} -> zero) ({= blank} . reject))
    (two  ({= "0"} -> one)  ({= "1"} -> two)  ({= blank} . reject))))

(defun (accepts? machine word)
  (= 1 (get-decision (machine (make-tape-noblank %(string->list word))))))

(filter (lambda (word) (accepts? multiple-of-three word))
        (list "0" "10" "11" "1001" "1010" "11111111"))
