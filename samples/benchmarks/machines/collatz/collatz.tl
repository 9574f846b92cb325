; Collatz's steps on a numeral in base 3, counted in a variable. Each pass halves it; an odd one gains a last digit.
(define passes 0)
(define collatz
  (automaton\1
    (first ({= 0} blank skip) ({= 1} -> last?) ({= 2} . even))
    (skip ({#t} -> first))
    (last? (null? . halt) (number? <- even))
    (even ({= 0} -> even) ({= 1} 0 to-odd) ({= 2} 1 to-even) (null? <- rewind))
    (odd ({= 0} 1 to-odd) ({= 1} 2 to-even) ({= 2} -> odd) (null? 2 rewind))
    (to-even ({#t} -> even))
    (to-odd ({#t} -> odd))
    (rewind (number? <- self) ({else} -> first) {(inc! passes)})))
(define result (collatz (make-tape-noblank %(times 1000 (list 2 0 1 1 2 1)))))
(println passes)
