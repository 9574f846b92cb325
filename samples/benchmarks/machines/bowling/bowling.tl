; Scores ten-pin bowling. The tape holds the pins felled by each ball of a season; variables hold the frame, the score and the
; bonuses that are owed. Prints the points, the strikes, the spares and the best game over many readings of the season.
(define READINGS 1750)
(define GAMES 5000)
(define frame 1)
(define score 0)
(define standing 10)
(define bonus 0)
(define later-bonus 0)
(define points 0)
(define strikes 0)
(define spares 0)
(define best 0)

(defun (pay-bonus pins)
  (set! score (+ score (* bonus pins)))
  (set! bonus later-bonus)
  (set! later-bonus 0))
(defun (count-ball pins)
  (set! score (+ score pins))
  (pay-bonus pins))
(defun (strike) (count-ball 10) (inc! bonus) (set! later-bonus 1) (inc! strikes))
(defun (leave pins) (count-ball pins) (set! standing (- 10 pins)))
(defun (spare pins) (count-ball pins) (inc! bonus) (inc! spares))
(defun (end-game)
  (set! points (+ points score))
  (when (> score best) (set! best score))
  (set! score 0)
  (set! frame 1))

(define scorer
  (automaton\1
    (first-ball
      ({= blank} . accept)
      ({= 10} -> frame-over) {(strike)}
      ({#t} -> second-ball) {(leave $1)})
    (second-ball
      ({= standing} -> frame-over) {(spare $1)}
      ({< standing} -> frame-over) {(count-ball $1)}
      ({#t} . reject))
    (frame-over
      ({< frame 10} . first-ball) {(inc! frame)}
      ({> bonus 0} -> self) {(pay-bonus $1)}
      ({#t} . first-ball) {(end-game)})))

(define seed 11)
(define balls null)
(defun (bowl pins)
  (set! seed (modulo (* seed 48271) 2147483647))
  (let ((felled (min pins (modulo seed (+ pins 5)))))
    (push! balls felled)
    felled))
; Gives the number of extra balls that the frame earns if it is the tenth.
(defun (play-frame)
  (let ((felled (bowl 10)))
    (cond ((= felled 10) 2) ((= (+ felled (bowl (- 10 felled))) 10) 1) (else 0))))
(defun (play-game)
  (for-each (lambda (i) (play-frame)) (range 0 9))
  (let ((extra (play-frame)))
    (when (> extra 0)
      (let ((felled (bowl 10)))
        (when (= extra 2) (bowl (if (= felled 10) 10 (- 10 felled))))))))

(for-each (lambda (i) (play-game)) (range 0 GAMES))
(define season (make-tape-noblank %(reverse balls)))
(for-each (lambda (i) (scorer season)) (range 0 READINGS))
(println points " " strikes " " spares " " best)
