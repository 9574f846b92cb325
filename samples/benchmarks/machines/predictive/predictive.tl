; A pushdown automaton that parses arithmetic from the top down, with its stack as a list. Prints how many inputs it accepts, and the rules used.
;   E = T S      S = + T S | nothing      T = F U      U = * F U | nothing      F = n | ( E )
(define ROUNDS 480)
(define stack null)
(define rules 0)
(defun (top) (car stack))
(defun (expand symbols) (set! stack (append symbols (cdr stack))) (inc! rules))

(define parser
  (automaton\1
    (start ({#t} . choose) {(set! stack (list "E" "Z"))})
    (choose
      ({= (top) "E"} . self) {(expand (list "T" "S"))}
      ({= (top) "T"} . self) {(expand (list "F" "U"))}
      ({= (top) "S"} . more-terms)
      ({= (top) "U"} . more-factors)
      ({= (top) "F"} . factor)
      ({= (top) "Z"} . finish)
      ({= (top) $1} -> self) {(pop! stack)}
      ({else} . reject))
    (more-terms
      ({= "+"} . choose) {(expand (list "+" "T" "S"))}
      ({else} . choose) {(expand null)})
    (more-factors
      ({= "*"} . choose) {(expand (list "*" "F" "U"))}
      ({else} . choose) {(expand null)})
    (factor
      ({= "n"} . choose) {(expand (list "n"))}
      ({= "("} . choose) {(expand (list "(" "E" ")"))}
      ({else} . reject))
    (finish ({= blank} . accept) ({else} . reject))))

; Random expressions, with an operand left out now and then.
(define seed 77)
(defun (draw n) (set! seed (modulo (* seed 48271) 2147483647)) (modulo seed n))
(defun (expression depth)
  (if (= depth 0)
      (if (= (draw 1000) 0) "" "n")
      (let ((kind (draw 5)))
        (cond ((< kind 2) (strcat (expression (- depth 1)) "+" (expression (- depth 1))))
              ((< kind 4) (strcat (expression (- depth 1)) "*" (expression (- depth 1))))
              (else (strcat "(" (expression (- depth 1)) ")"))))))
(define inputs (map (lambda (i) (make-tape-noblank %(string->list (expression 10)))) (range 0 200)))

(define accepted 0)
(for-each
  (lambda (round-number)
    (for-each (lambda (tape) (when (= (get-decision (parser tape)) 1) (inc! accepted))) inputs))
  (range 0 ROUNDS))
(println accepted " " rules)
