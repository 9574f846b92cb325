; Counts the names and numbers of a text, with predicates on ranges of characters.
(defun (between? low high c) (and (string? c) (<= (car (s2i low)) (car (s2i c))) (<= (car (s2i c)) (car (s2i high)))))
(defun (letter? c) (or (between? "a" "z" c) (between? "A" "Z" c)))
(defun (digit? c) (between? "0" "9" c))
(define punctuation (string->list "+-*/=;()"))
(define names 0)
(define numbers 0)
(define lexer
  (automaton\1
    (between (letter? -> name) {(inc! names)}
             (digit? -> number) {(inc! numbers)}
             ({= " "} -> self)
             ({list-contains punctuation $1} -> self)
             (null? . accept)
             ({else} . reject))
    (name (letter? -> self) (digit? -> self) ({else} . between))
    (number (digit? -> self) (letter? . reject) ({else} . between))))
(define line "total = (Price2 * quantity + 1250) / 100; x = y1 - 7; averageTemperature = 98765;  ")
(define text (make-tape-noblank %(times 500 (string->list line))))
(defun (count n accepted) (if (= n 0) accepted (count (- n 1) (+ accepted (get-decision (lexer text))))))
(println (count 8000 0) " " names " " numbers)
