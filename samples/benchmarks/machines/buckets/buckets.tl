; Radix sort on three tapes. Each pass deals the numbers of the first tape onto the other two by one bit, and gathers them back.
; It sorts many random lists, and prints a checksum of the results.
(define LIMIT 4096)
(define bit 1)
(define held 0)
(defun (clear? n) (even? (quotient n bit)))
(define radix-sort
  (automaton\3
    (start {(set! bit 1)} ({else} -> -> -> deal))
    (deal {(set! held $1)}
      ({= $1 blank} <- <- <- gather-high)
      ({clear? $1} -> held . dealt-low)
      ({else} -> . held dealt-high))
    (dealt-low ({else} . -> . deal))
    (dealt-high ({else} . . -> deal))
    ; Gathering goes from right to left, so it leaves all three heads at the start.
    (gather-high {(set! held $3)} ({= $3 blank} . . . gather-low) ({else} held . blank took-high))
    (took-high ({else} <- . <- gather-high))
    (gather-low {(set! held $2)} ({= $2 blank} . . . next-bit) ({else} held blank . took-low))
    (took-low ({else} <- <- . gather-low))
    (next-bit {(set! bit (* bit 2))} ({< bit LIMIT} -> -> -> deal) ({else} . . . halt))))

(define seed 41)
(defun (random-number i)
  (set! seed (modulo (* seed 16807) 2147483647))
  (modulo seed LIMIT))
(defun (sorted numbers)
  (filter number? (get-contents (car (get-tapes (radix-sort (make-tape %numbers) (make-tape) (make-tape)))))))
(defun (add-list sum)
  (fold (lambda (so-far n) (modulo (+ (* so-far 31) n) 1000003)) sum (sorted (map random-number (range 0 5000)))))
(println (rep 1500 add-list 0))
