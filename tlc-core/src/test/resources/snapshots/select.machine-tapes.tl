; Two tapes: a copy and a comparison go in lanes, and a head that moves alone scans.
(automaton\2
  (copy ({= $1 0} -> 0 step) ({= $1 1} -> 1 step) ({#t} <- . rewind))
  (step ({#t} . -> copy))
  (rewind ({= $1 left-end} -> <- compare) ({#t} <- . self))
  (compare ({= $1 $2} -> <- self) ({#t} . . halt)))
