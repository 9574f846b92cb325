; Scans DNA for genes, from a start codon to a stop codon, and counts them and their codons in variables.
(define genes 0)
(define coding 0)
(define longest 0)
(define current 0)

(defun (close-gene)
  (inc! genes)
  (set! coding (+ coding current))
  (when (> current longest) (set! longest current)))

(define scanner
  (automaton\1
    (seek ({= "A"} -> seen-a) ({= blank} . halt) ({else} -> self))
    (seen-a ({= "T"} -> seen-at) ({= "A"} -> self) ({= blank} . halt) ({else} -> seek))
    (seen-at ({= "G"} -> first) {(set! current 0)} ({= "A"} -> seen-a) ({= blank} . halt) ({else} -> seek))
    (first {(inc! current)} ({= "T"} -> after-t) ({= blank} . halt) ({else} -> second))
    (second ({= blank} . halt) ({else} -> third))
    (third ({= blank} . halt) ({else} -> first))
    (after-t ({= "A"} -> after-ta) ({= "G"} -> after-tg) ({= blank} . halt) ({else} -> third))
    (after-ta ({| = $1 "A" = $1 "G"} -> stop) ({= blank} . halt) ({else} -> first))
    (after-tg ({= "A"} -> stop) ({= blank} . halt) ({else} -> first))
    (stop {(close-gene)} ({else} . seek))))

(defun (strand n seed bases)
  (if (zero? n)
      bases
      (strand (- n 1) (modulo (* seed 48271) 2147483647) (cons (charat "ACGT" (modulo seed 4)) bases))))

(define chromosomes (map (lambda (seed) (make-tape-noblank %(strand 100000 seed null))) (list 11 222 3333 44444)))

(for-each (lambda (pass) (for-each scanner chromosomes)) (range 0 800))
(println genes " genes, " coding " codons, the longest has " longest)
