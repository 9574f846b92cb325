; Books lines of comma-separated payments, and counts the bad ones by their error.
(define seed 23)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define rates (list (cons "EUR" 100) (cons "USD" 92) (cons "GBP" 117) (cons "CHF" 104) (cons "SEK" 9)))
(define balances (make-hash-table))
(define problems (make-hash-table))

(defun (make-line)
  (string-join (list (number->string (+ 1000 (next-random 500)))
                     (if (< (next-random 100) 52) "in" "out")
                     (if (zero? (next-random 60)) "n/a" (number->string (next-random 10000)))
                     (if (zero? (next-random 80)) "XXX" (car (list-ref rates (next-random 5)))))
               ","))

(defun (read-number text)
  (let ((value (string->number text)))
    (if (number? value) value (error "not a number"))))

(defun (in-euros amount currency)
  (let ((entry (assoc currency rates)))
    (if (pair? entry) (quotient (* amount (cdr entry)) 100) (error "unknown currency"))))

(defun (book account kind amount currency)
  (let ((id (read-number account))
        (euros (in-euros (read-number amount) currency))
        (balance (+ (hash-table-ref/default balances id 0) (if (string=? kind "in") euros (- euros)))))
    (when (< balance 0) (error "overdrawn"))
    (hash-table-set! balances id balance)))

(define done 0)
(while (< done 1500000)
  (try (apply book (string-split (make-line) ","))
       (catch (message) (hash-table-update!/default problems message (lambda (n) (+ n 1)) 0)))
  (inc! done))

(println "total " (apply + (hash-table-values balances)))
(for-each (lambda (problem) (println problem ": " (hash-table-ref problems problem)))
          (sort string<? (hash-table-keys problems)))
