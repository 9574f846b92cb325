; Snakes and ladders with a four-sided die, as a Markov chain of 15 states. Prints the visits to each square in twenty games, on average.
; Ladders: 5 to 9, 6 to 10. Snakes: 8 to 4, 16 to 12, 19 to 13. Square 20 or beyond ends the game.
(define GAMES 4000000)
(define visits (make-vector 20 0))
(defun (visit square) (vector-set! visits square (+ (vector-ref visits square) 1)))

(define game
  (automaton\0
    (sq0:P {(visit 0)} ({p 0.25} sq1) ({p 0.25} sq2) ({p 0.25} sq3) ({else} sq4))
    (sq1:P {(visit 1)} ({p 0.25} sq2) ({p 0.25} sq3) ({p 0.25} sq4) ({else} sq9))
    (sq2:P {(visit 2)} ({p 0.25} sq3) ({p 0.25} sq4) ({p 0.25} sq9) ({else} sq10))
    (sq3:P {(visit 3)} ({p 0.25} sq4) ({p 0.25} sq9) ({p 0.25} sq10) ({else} sq7))
    (sq4:P {(visit 4)} ({p 0.25} sq9) ({p 0.25} sq10) ({p 0.25} sq7) ({else} sq4))
    (sq7:P {(visit 7)} ({p 0.25} sq4) ({p 0.25} sq9) ({p 0.25} sq10) ({else} sq11))
    (sq9:P {(visit 9)} ({p 0.25} sq10) ({p 0.25} sq11) ({p 0.25} sq12) ({else} sq13))
    (sq10:P {(visit 10)} ({p 0.25} sq11) ({p 0.25} sq12) ({p 0.25} sq13) ({else} sq14))
    (sq11:P {(visit 11)} ({p 0.25} sq12) ({p 0.25} sq13) ({p 0.25} sq14) ({else} sq15))
    (sq12:P {(visit 12)} ({p 0.25} sq13) ({p 0.25} sq14) ({p 0.25} sq15) ({else} sq12))
    (sq13:P {(visit 13)} ({p 0.25} sq14) ({p 0.25} sq15) ({p 0.25} sq12) ({else} sq17))
    (sq14:P {(visit 14)} ({p 0.25} sq15) ({p 0.25} sq12) ({p 0.25} sq17) ({else} sq18))
    (sq15:P {(visit 15)} ({p 0.25} sq12) ({p 0.25} sq17) ({p 0.25} sq18) ({else} sq13))
    (sq17:P {(visit 17)} ({p 0.25} sq18) ({p 0.25} sq13) ({p 0.25} halt) ({else} halt))
    (sq18:P {(visit 18)} ({p 0.25} sq13) ({p 0.25} halt) ({p 0.25} halt) ({else} halt))))

(define played 0)
(while (< played GAMES)
  (game)
  (inc! played))
(println (string-join (map (lambda (count) (to-integer (round (/ (* 20.0 count) GAMES)))) (vector->list visits))))
