(define skip (automaton\1 (s ({= blank} . halt) ({#t} -> self))))
(automaton\1 (first: skip ({#t} <- accept)))
