; Fibonacci numbers in binary, lowest bit first, by an adder on three tapes whose results go back in.
(define adder
  (automaton\3
    (plain ({and null? $1 null? $2} . . . halt)
           ({and one? $1 one? $2} . . 0 to-carry)
           ({or one? $1 one? $2} . . 1 to-plain)
           ({else} . . 0 to-plain))
    (carry ({and null? $1 null? $2} . . 1 halt)
           ({and one? $1 one? $2} . . 1 to-carry)
           ({or one? $1 one? $2} . . 0 to-carry)
           ({else} . . 1 to-plain))
    (to-plain ({#t} -> -> -> plain))
    (to-carry ({#t} -> -> -> carry))))
(defun (add a b) (cons 1 (get-contents (at 2 (get-tapes (adder a b (make-tape-noblank)))))))
(defun (fibonacci n a b) (if (= n 0) a (fibonacci (- n 1) b (add a b))))
(println (length (filter one? (get-contents (fibonacci 18000 (make-tape-noblank 0) (make-tape-noblank 1))))))
