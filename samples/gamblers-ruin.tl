; A Markov chain: a gambler with one coin bets until broke or holding four, winning each bet
; with probability 0.6. In theory 27 games in 65, or 41.5 %, end with four coins.
(include "automata.tl")

(define game
  (automaton\0
    (one:P   {(inc! bets)} ({p 0.6} two)    ({#t} reject))
    (two:P   {(inc! bets)} ({p 0.6} three)  ({#t} one))
    (three:P {(inc! bets)} ({p 0.6} accept) ({#t} two))))

; Scope is dynamic, so the outputs above count in this procedure's variable.
(defun (play games)
  (let ((played 0) (won 0) (bets 0))
    (begin
      (while (< played games)
        (inc! played)
        (when (= (get-decision (game)) 1) (inc! won)))
      (println "won about " (* 10 (to-integer (/ (* 10 won) games))) " % of the games,"
               " in about " (to-integer (/ bets games)) " bets each"))))

(play 1000000)
