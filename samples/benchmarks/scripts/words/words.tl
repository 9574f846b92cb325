; Word frequency: lines are split, and their words are counted in a hash table, in lower case.
(define seed 1)
(defun (draw bound)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed bound))

; Small numbers come more often, as short words do.
(defun (word) (strcat (if (= (draw 8) 0) "W" "w") (number->string (draw (+ 1 (draw 50000))) 36)))
(define lines (map (lambda (i) (string-join (map (lambda (j) (word)) (range 0 10)))) (range 0 50000)))

(define counts (make-hash-table))
(defun (count-line line)
  (for-each (lambda (w) (hash-table-update!/default counts (string-downcase w) (lambda (n) (+ n 1)) 0))
            (string-split line " ")))
(for-each (lambda (pass) (for-each count-line lines)) (range 0 8))

(defun (before? a b) (if (= (cdr a) (cdr b)) (string<? (car a) (car b)) (> (cdr a) (cdr b))))
(let ((ranked (sort before? (hash-table->alist counts))))
  (println (length ranked))
  (for-each (lambda (i) (println (car (list-ref ranked i)) " " (cdr (list-ref ranked i)))) (range 0 3)))
