; The window cache takes the tally, and leaves the other output and the test of the count to the machine's code.
(define carries 0)
(automaton\1
  (enter ({#t} -> carry))
  (carry ({= 1} 0 enter) {(inc! carries)} ({= 0} 1 back) ({> carries 9} . halt) ({#t} 1 back) {println "longer"})
  (back ({= left-end} -> carry) ({#t} <- self)))
