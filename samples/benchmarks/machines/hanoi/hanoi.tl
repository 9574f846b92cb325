; The towers of Hanoi on three tapes, one for each peg: it makes the only legal move between each pair of pegs in turn.
(define BASE 99)
(define held 0)

; Each head rests on its peg's top disc. What lies to the right of a head does not count.
(define hanoi
  (automaton\3
    (ab ({< $1 $2} <- -> . ab-on-b) {(set! held $1)}
        ({> $1 $2} -> <- . ab-on-a) {(set! held $2)}
        ({else} . . . halt))
    (ab-on-a ({else} held . . ac))
    (ab-on-b ({else} . held . ac))
    (ac ({< $1 $3} <- . -> ac-on-c) {(set! held $1)}
        ({> $1 $3} -> . <- ac-on-a) {(set! held $3)}
        ({else} . . . halt))
    (ac-on-a ({else} held . . bc))
    (ac-on-c ({else} . . held bc))
    (bc ({< $2 $3} . <- -> bc-on-c) {(set! held $2)}
        ({> $2 $3} . -> <- bc-on-b) {(set! held $3)}
        ({else} . . . halt))
    (bc-on-b ({else} . held . ab))
    (bc-on-c ({else} . . held ab))))

(defun (peg discs) (list (+ discs 1) left-end BASE %(reverse (range 1 (+ discs 1)))))

(defun (show tape)
  (println "[" (string-join (map (lambda (i) (at i (get-contents tape))) (range 2 (+ (get-head tape) 1)))) "]"))

(for-each show (get-tapes (hanoi (peg 29) (peg 0) (peg 0))))
