; Earley's recogniser for an ambiguous grammar of English, on random sentences, some of which have lost a word.
; Prints the number that are accepted, and the number of items in all the charts.
(defun (choices text) (map string-split (string-split text "|")))
(define grammar
  (hash-table "S" (choices "NP VP | S and S")
              "NP" (choices "Det N | NP PP | Det N that VP | NP and NP")
              "VP" (choices "V NP | VP PP | sleeps")
              "PP" (choices "Prep NP")
              "N" (choices "fox | miller | bridge | lantern | Adj N")
              "Det" (choices "the | a")
              "Adj" (choices "old | quiet")
              "V" (choices "sees | follows")
              "Prep" (choices "with | near")))
(defun (nonterminal? name) (hash-table-exists? grammar name))

(define seed 11)
(defun (next-random limit)
  (set! seed (modulo (* seed 16807) 2147483647))
  (modulo seed limit))

; At depth 0 it takes the first rule, which is never recursive.
(defun (generate name depth)
  (if (nonterminal? name)
      (let* ((rules (hash-table-ref grammar name))
             (rule (if (<= depth 0) (car rules) (list-ref rules (next-random (length rules))))))
        (fold (lambda (words part) (append words (generate part (- depth 1)))) null rule))
      (list name)))
(defun (without index words)
  (if (= index 0) (cdr words) (cons (car words) (without (- index 1) (cdr words)))))

; An item is a rule's head, the part of its body that is still to be found, and the place where it began.
(define-record-type item (make-item head rest start) item? (head item-head) (rest item-rest) (start item-start))
(defun (advance it) (make-item (item-head it) (cdr (item-rest it)) (item-start it)))
(defun (waiting-for name column)
  (filter (lambda (it) (and (pair? (item-rest it)) (= (car (item-rest it)) name))) (hash-table-keys column)))

(define items 0)
(defun (add! chart k it)
  (when (not (hash-table-exists? (vector-ref chart k) it))
    (hash-table-set! (vector-ref chart k) it #t)
    (inc! items)
    (cond ((null? (item-rest it))
           (for-each (lambda (parent) (add! chart k (advance parent)))
                     (waiting-for (item-head it) (vector-ref chart (item-start it)))))
          ((nonterminal? (car (item-rest it))) (predict! chart k (car (item-rest it)))))))
(defun (predict! chart k name)
  (for-each (lambda (rule) (add! chart k (make-item name rule k))) (hash-table-ref grammar name)))

(defun (sentence? words)
  (let ((n (length words))
        (chart (list->vector (map (lambda (i) (make-hash-table)) (range 0 (+ n 1))))))
    (predict! chart 0 "S")
    (for-each (lambda (word i)
                (for-each (lambda (it) (add! chart (+ i 1) (advance it))) (waiting-for word (vector-ref chart i))))
              words
              (range 0 n))
    (hash-table-exists? (vector-ref chart n) (make-item "S" null 0))))

(defun (trial i)
  (let ((words (generate "S" 5)))
    (sentence? (if (even? i) words (without (next-random (length words)) words)))))
(define accepted (length (filter trial (range 0 3000))))
(println accepted " " items)
