(define ends-in-one (automaton\1 (no ({#t} -> yes)) (yes ({= 1} . accept) ({#t} 0 no))))
