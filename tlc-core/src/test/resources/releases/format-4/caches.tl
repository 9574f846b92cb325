; Checks that brackets balance, with the depth in a variable, and notes the deepest.
(define depth 0)
(define deepest 0)
(define balanced
  (automaton\1
    (read ({= "("} -> self) {(begin (inc! depth) (when (> depth deepest) (set! deepest depth)))}
          ({= ")"} . close)
          ({= blank} . end)
          ({else} -> self))
    (close ({= depth 0} . reject) ({else} -> read) {(set! depth (- depth 1))})
    (end ({= depth 0} . accept) ({else} . reject))))
(defun (nested n)
  (if (= n 0) (list "x") (append (list "(") (nested (- n 1)) (list "+") (nested (quotient n 2)) (list ")"))))
(define tape (make-tape-noblank %(nested 40)))
(defun (count n accepted) (if (= n 0) accepted (count (- n 1) (+ accepted (get-decision (balanced tape))))))
(println (count 300 0) " " deepest)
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
(println (length (filter one? (get-contents (fibonacci 4000 (make-tape-noblank 0) (make-tape-noblank 1))))))
; A gambler's ruin as a Markov chain, played 10,000 times; prints #t if about two games in five are won.
(define money 0)
(define game
  (automaton\0
    (look ({= money 0} reject) ({= money 50} accept) ({else} bet))
    (bet:P ({p 0.45} look) {(inc! money)} ({p 0.45} look) {(set! money (- money 1))} ({else} look))))
(defun (play n won)
  (if (= n 0) won
    (begin (set! money 20) (play (- n 1) (if (= (get-decision (game)) 1) (+ won 1) won)))))
(define won (play 10000 0))
(println (and (> won 3500) (< won 4500)))
