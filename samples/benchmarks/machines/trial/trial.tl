; A two-tape machine that accepts the primes in unary, by trial division. The divisor grows on the second tape, and is laid
; along the number again and again. Prints how many primes there are below a bound, and the last.
(define prime
  (automaton\2
    (start ({else} -> -> next))
    (first-stroke ({else} . 1 next))
    (lengthen ({= $2 1} . -> self) ({else} . 1 home-1))
    (home-1 ({= $1 1} <- . self) ({else} . . home-2))
    (home-2 ({= $2 1} . <- self) ({else} -> -> first-lap))
    ; A divisor that covers the number in one lap is the number itself.
    (first-lap ({and = $1 1 = $2 1} -> -> self) ({= $1 blank} . . accept) ({else} . <- turn))
    (turn ({= $2 1} . <- self) ({else} . -> lap))
    (lap ({and = $1 1 = $2 1} -> -> self)
         ({= $1 1} . <- turn)
         ({= $2 1} <- . lengthen)
         ({else} . . reject))))

(defun (prime? n) (= 1 (get-decision (prime (make-tape %(ones n)) (make-tape)))))
(define primes (filter prime? (range 2 1800)))
(println (length primes) " " (last primes))
