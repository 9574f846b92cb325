; A chain with computed weights, a machine that remembers a symbol, one that only reads, and loops over integers of known range.
(define wins 0)
(define turns 0)
(defun (game luck)
  (automaton\0 [luck]
    (serve:P {(inc! turns)} ({>= turns 200000} halt) ({p (- luck 0.5)} serve) ({#t} rally))
    (rally:P ({p (* luck 2)} serve) {(inc! wins)} ({#t} rally))))
((game (car (list 0.5))))
(println wins " " turns)

(define held "a")
(define shift
  (automaton\1
    (carry ({= blank} held halt) ({= held} -> carry) ({else} held step) {(set! held $1)})
    (step ({else} -> carry))))
(define shifted (get-contents (car (get-tapes (shift (make-tape-noblank %(times 700 (list "b" "b" "c" 4))))))))
(println (length shifted) " " (at 1 shifted) (at 2 shifted) (at 2801 shifted))

(define even (automaton\1 (a ({= 0} -> b) ({#t} . accept)) (b ({= 0} -> a) ({#t} . reject))))
(defun (word n) (map (lambda (i) 0) (range 0 (modulo n 7))))
(println (fold + 0 (map (lambda (n) (get-decision (even (make-tape-noblank %(word n))))) (range 0 7000))))

(define heat (make-vector 50 0))
(let ((i 0))
  (while (< i 50)
    (vector-set! heat i (* 0.5 (max i 10)))
    (inc! i)))
(println (vector-ref heat 3) " " (vector-ref heat 49))
