; Two tapes and an output: copies a word of 1,000 letters and checks the copy, 100,000 times.
(define checked 0)
(define copier
  (automaton\2
    (copy ({= $1 0} -> 0 advance) ({= $1 1} -> 1 advance) ({= $1 blank} <- <- check))
    (advance ({#t} . -> copy))
    (check ({= $1 left-end} -> -> again) ({= $1 $2} <- <- self) {(inc! checked)})
    (again ({< checked 100000000} . . copy) ({#t} . . halt))))
(define result (copier (make-tape-noblank %(times 500 (list 0 1))) (make-tape-noblank)))
(println checked)
