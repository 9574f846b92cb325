; A finite automaton, imported from nfa.jff.
; The original has choices, so each state here stands for the set of those that it could be in.
; Call it as (nfa (make-tape-noblank %(string->list word))).

; rules: JFLAP finite automaton
(define nfa
  (automaton\1
    (start ({= "a"} -> start+saw-a)
           ({= "b"} -> start)
           ({#t} . reject))
    ; start, saw a
    (start+saw-a ({= "1"} -> end)
                 ({= "a"} -> start+saw-a)
                 ({= "b"} -> start)
                 ({#t} . reject))
    (end ({= blank} . accept)
         ({#t} . reject))))
