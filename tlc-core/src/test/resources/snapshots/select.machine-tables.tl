; Pure tests and writes are learned, and a state that only moves on by them scans.
(define vowels (string->list "aeiou"))
(automaton\1
  (skip (number? -> self) ({list-contains vowels $1} (car vowels) next) ({#t} . halt))
  (step ({#t} -> skip)))
