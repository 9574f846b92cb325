; A finite automaton that accepts well-formed Roman numerals, tried on every numeral, forwards and backwards.
(define roman
  (automaton\1
    (thousands ({= "M"} -> m) ({else} . hundreds))
    (m ({= "M"} -> mm) ({else} . hundreds))
    (mm ({= "M"} -> hundreds) ({else} . hundreds))
    (hundreds ({= "C"} -> c) ({= "D"} -> d) ({else} . tens))
    (c ({= "C"} -> cc) ({= "D"} -> tens) ({= "M"} -> tens) ({else} . tens))
    (d ({= "C"} -> dc) ({else} . tens))
    (dc ({= "C"} -> cc) ({else} . tens))
    (cc ({= "C"} -> tens) ({else} . tens))
    (tens ({= "X"} -> x) ({= "L"} -> l) ({else} . units))
    (x ({= "X"} -> xx) ({= "L"} -> units) ({= "C"} -> units) ({else} . units))
    (l ({= "X"} -> lx) ({else} . units))
    (lx ({= "X"} -> xx) ({else} . units))
    (xx ({= "X"} -> units) ({else} . units))
    (units ({= "I"} -> i) ({= "V"} -> v) ({else} . end))
    (i ({= "I"} -> ii) ({= "V"} -> end) ({= "X"} -> end) ({else} . end))
    (v ({= "I"} -> vi) ({else} . end))
    (vi ({= "I"} -> ii) ({else} . end))
    (ii ({= "I"} -> end) ({else} . end))
    (end ({= blank} . accept) ({else} . reject))))

(define signs
  (map cons (list 1000 900 500 400 100 90 50 40 10 9 5 4 1) (string-split "M CM D CD C XC L XL X IX V IV I")))

(defun (spell n table)
  (cond ((zero? n) "")
        ((>= n (caar table)) (strcat (cdar table) (spell (- n (caar table)) table)))
        (else (spell n (cdr table)))))

(define numerals (map (lambda (n) (string->list (spell n signs))) (range 1 4000)))
(define tapes (map (lambda (word) (make-tape-noblank %word)) (append numerals (map reverse numerals))))

(let ((accepted 0) (pass 0))
  (while (< pass 8000)
    (for-each (lambda (tape) (when (= (get-decision (roman tape)) 1) (inc! accepted))) tapes)
    (inc! pass))
  (println accepted))
