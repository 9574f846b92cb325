; A gambler's ruin as a Markov chain, played 200,000 times; prints #t if about two games in five are won.
(define money 0)
(define game
  (automaton\0
    (look ({= money 0} reject) ({= money 50} accept) ({else} bet))
    (bet:P ({p 0.45} look) {(inc! money)} ({p 0.45} look) {(set! money (- money 1))} ({else} look))))
(defun (play n won)
  (if (= n 0) won
    (begin (set! money 20) (play (- n 1) (if (= (get-decision (game)) 1) (+ won 1) won)))))
(define won (play 200000 0))
(println (and (> won 78000) (< won 82000)))
