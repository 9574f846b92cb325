; The pass line at craps as a Markov chain, with its chances in 36ths. Points that are equally hard to make share a state.
; Prints the percentage of games won and the mean number of throws.
(define GAMES 19000000)
(define throws 0)
(define craps
  (automaton\0
    (come-out:P {(inc! throws)}
      ({p 8/36} accept) ({p 4/36} reject) ({p 6/36} four-or-ten) ({p 8/36} five-or-nine) ({else} six-or-eight))
    (four-or-ten:P {(inc! throws)} ({p 3/36} accept) ({p 6/36} reject) ({else} self))
    (five-or-nine:P {(inc! throws)} ({p 4/36} accept) ({p 6/36} reject) ({else} self))
    (six-or-eight:P {(inc! throws)} ({p 5/36} accept) ({p 6/36} reject) ({else} self))))

(defun (wins games so-far)
  (cond ((zero? games) so-far)
        ((= (get-decision (craps)) 1) (wins (- games 1) (+ so-far 1)))
        (else (wins (- games 1) so-far))))
(define won (wins GAMES 0))
(println (format "%.0f%% won, %.1f throws" (/ (* 100.0 won) GAMES) (/ (* 1.0 throws) GAMES)))
