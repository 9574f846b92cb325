; The Josephus problem with base machines: every third one in the circle goes out, and the head ends on the last one left.
(define next-player
  (automaton\1
    (step:R ({= "in"} . halt) ({= "out"} . self) ({= blank} . go-round))
    (go-round:blankOnL ({else} . step))))

(define count-out
  (automaton\1
    (one:next-player)
    (two:next-player)
    (three:next-player)
    (strike:(W "out"))))

(define playing 0)

(define game
  (automaton\1
    (look ({one? playing} . finish) ({else} . turn))
    (turn:count-out {(dec! playing)} ({else} . look))
    (finish:next-player)))

(defun (survivor players)
  (set! playing players)
  (- (get-head (car (get-tapes (game (make-tape %(times players (list "in"))))))) 1))

(println (survivor 41) " " (fold + 0 (map survivor (range 1 9600))))
