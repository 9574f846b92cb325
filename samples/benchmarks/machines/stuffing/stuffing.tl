; Bit stuffing: a transducer copies a frame to a second tape and adds a 0 after five 1s in a row. Prints the bits sent and their checksum.
(define ROUNDS 130)
(define stuffer
  (automaton\2
    (none ({= $1 0} -> 0 to-none) ({= $1 1} -> 1 to-one) ({= $1 blank} . . halt))
    (one ({= $1 0} -> 0 to-none) ({= $1 1} -> 1 to-two) ({= $1 blank} . . halt))
    (two ({= $1 0} -> 0 to-none) ({= $1 1} -> 1 to-three) ({= $1 blank} . . halt))
    (three ({= $1 0} -> 0 to-none) ({= $1 1} -> 1 to-four) ({= $1 blank} . . halt))
    (four ({= $1 0} -> 0 to-none) ({= $1 1} -> 1 to-five) ({= $1 blank} . . halt))
    (five ({#t} . 0 to-none))
    (to-none ({#t} . -> none))
    (to-one ({#t} . -> one))
    (to-two ({#t} . -> two))
    (to-three ({#t} . -> three))
    (to-four ({#t} . -> four))
    (to-five ({#t} . -> five))))

(defun (stuff frame)
  (let ((line (cadr (get-tapes (stuffer frame (make-tape-noblank blank))))))
    (filter number? (get-contents line))))

(define seed 31)
(defun (draw n) (set! seed (modulo (* seed 48271) 2147483647)) (modulo seed n))
(defun (make-frame size) (make-tape-noblank %(map (lambda (i) (if (< (draw 10) 7) 1 0)) (range 0 size))))
(define frames (map (lambda (i) (make-frame (+ 500 (draw 3000)))) (range 0 300)))

(define sent 0)
(define checksum 0)
(defun (send frame)
  (let ((bits (stuff frame)))
    (set! sent (+ sent (length bits)))
    (set! checksum (fold (lambda (sum bit) (modulo (+ (* 2 sum) bit) 1000003)) checksum bits))))
(for-each (lambda (i) (for-each send frames)) (range 0 ROUNDS))
(println sent " " checksum)
