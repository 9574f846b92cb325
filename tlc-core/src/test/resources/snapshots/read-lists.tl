(define even (automaton\1 (a ({= 0} -> b) ({#t} . accept)) (b ({= 0} -> a) ({#t} . reject))))
(lambda (tape) (get-decision (even tape)))
