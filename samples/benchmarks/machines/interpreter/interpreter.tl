; A two-tape machine that interprets a program of the commands + - < > [ ] on the first tape, over cells modulo 256 on the second.
; A variable counts the open brackets while it looks for a partner. The program is a nest of counting loops; the cells are printed.
(define cell 0)
(define depth 0)
(define interpret
  (automaton\2
    (fetch {(set! cell $2)}
      ({= $1 "+"} -> (modulo (+ cell 1) 256) self)
      ({= $1 "-"} -> (modulo (+ cell 255) 256) self)
      ({= $1 ">"} -> -> self)
      ({= $1 "<"} -> <- self)
      ({and = $1 "[" = $2 0} -> . skip) {(set! depth 1)}
      ({and = $1 "]" != $2 0} <- . repeat) {(set! depth 1)}
      ({= $1 blank} . . halt)
      ({else} -> . self))
    (skip
      ({= depth 0} . . fetch)
      ({= $1 "["} -> . self) {(inc! depth)}
      ({= $1 "]"} -> . self) {(dec! depth)}
      ({else} -> . self))
    (repeat
      ({and = $1 "[" = depth 1} -> . fetch)
      ({= $1 "["} <- . self) {(dec! depth)}
      ({= $1 "]"} <- . self) {(inc! depth)}
      ({else} <- . self))))

(define rounds (times 2 (list "+")))
(define program (append rounds (string->list "[>-[>--[[->+>+<<]>[-<+>]>[->+<[->>+<<]]<<-]>>>+++++++<<<<-]>>>>>>+<<<<<<<-]")))
(define result (interpret (make-tape-noblank %program) (make-tape-noblank %(zeros 8))))
(println (string-join (filter number? (get-contents (cadr (get-tapes result))))))
