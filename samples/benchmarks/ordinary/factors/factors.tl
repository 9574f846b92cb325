; Factors a run of large numbers with the Miller-Rabin test and Pollard's rho.
(define small-primes (list 2 3 5 7))

(defun (power-mod base e m)
  (cond ((= e 0) 1)
        ((even? e) (power-mod (modulo (* base base) m) (quotient e 2) m))
        (else (modulo (* base (power-mod base (- e 1) m)) m))))

(defun (odd-part n) (if (even? n) (odd-part (quotient n 2)) n))

(defun (reaches-minus-one? x d n)
  (cond ((= d (- n 1)) #f)
        ((= x (- n 1)) #t)
        (else (reaches-minus-one? (modulo (* x x) n) (* d 2) n))))

(defun (passes? a n)
  (let ((d (odd-part (- n 1))) (x (power-mod a d n)))
    (or (= x 1) (reaches-minus-one? x d n))))

(defun (every? test items) (or (null? items) (and (test (car items)) (every? test (cdr items)))))

(defun (rho n c)
  (let ((step (lambda (x) (modulo (+ (* x x) c) n))) (slow 2) (fast 2) (divisor 1))
    (while (= divisor 1)
      (set! slow (step slow))
      (set! fast (step (step fast)))
      (set! divisor (gcd (abs (- slow fast)) n)))
    (if (= divisor n) (rho n (+ c 1)) divisor)))

(defun (factors n)
  (let ((small (filter (lambda (q) (zero? (modulo n q))) small-primes)))
    (cond ((= n 1) null)
          ((pair? small) (cons (car small) (factors (quotient n (car small)))))
          ((every? (lambda (a) (passes? a n)) small-primes) (list n))
          (else (let ((d (rho n 1))) (append (factors d) (factors (quotient n d))))))))

(define total 0)
(define primes 0)
(for-each (lambda (number)
            (let ((found (factors number)))
              (when (one? (length found)) (inc! primes))
              (set! total (+ total (apply + found)))))
          (range 2000000000 2000080000))
(println primes " primes, factors add up to " total)
