; A machine in sections, flags in a cache, more numbers on a tape than there are codes, and short runs from rules.
(defun (seek goal) (automaton\1 [goal] (move:R) (look ({= goal} . halt) ({= blank} . halt) ({else} -> self))))
(define seek-b (seek "b"))
(define four (automaton\1 (a:seek-b) (b:seek-b) (c:seek-b) (d:seek-b)))
(define often (automaton\1 (a:four) (b:four) (c:four) (d:four) (e:four ({= blank} . halt) ({else} "c" a))))
(define marked (get-contents (car (get-tapes (often (make-tape %(times 40000 (list "a" "b" "b"))))))))
(println (length (filter (lambda (cell) (= cell "c")) marked)))

(define mode "plain")
(define inside #f)
(define words 0)
(define reader
  (automaton\1
    (read ({= blank} . halt)
          ({= "'"} -> self) {(set! mode (if (= mode "quote") "plain" "quote"))}
          ({= " "} -> self) {(set! inside #f)}
          ({not inside} -> self) {(begin (set! inside #t) (when (= mode "quote") (inc! words)))}
          ({else} -> self))))
(defun (letter i) (charat "ab cde 'fg h" (modulo (modulo (* i i i) 1000003) 12)))
(println (get-decision (reader (make-tape-noblank %(map letter (range 1 200000))))) " " mode " " inside " " words)

(define held 0)
(define doubler (automaton\1 (take {(set! held $1)} ({= blank} . halt) ({else} (* 2 held) step)) (step ({else} -> take))))
(println (fold + 0 (filter number? (get-contents (car (get-tapes (doubler (make-tape-noblank %(range 0 5000)))))))))

(defun (ending last) (automaton\1 [last] (go ({= blank} <- look) ({else} -> self)) (look ({= last} . accept) ({else} . reject))))
(defun (count judge) (fold + 0 (map (lambda (n) (get-decision (judge (make-tape-noblank %(string->list (strcat "" n)))))) (range 0 5000))))
(println (map count (map ending (list "7" "x"))))

(defun (either f g) (lambda [f g] (x) (or (f x) (g x))))
(println (map (fold either zero? (list odd? (lambda (x) (> (abs x) 5)))) (list 0 2 3 -8)))
