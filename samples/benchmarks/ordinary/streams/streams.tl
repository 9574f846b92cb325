; Endless streams, each a pair of an item and a thunk for the rest.
(defun (stream-rest s) ((cdr s)))

(defun (integers-from n) (cons n (lambda [n] () (integers-from (+ n 1)))))

(defun (stream-map f s) (cons (f (car s)) (lambda [f s] () (stream-map f (stream-rest s)))))

(defun (stream-filter keep? s)
  (if (keep? (car s))
      (cons (car s) (lambda [keep? s] () (stream-filter keep? (stream-rest s))))
      (stream-filter keep? (stream-rest s))))

(defun (stream-zip f a b)
  (cons (f (car a) (car b)) (lambda [f a b] () (stream-zip f (stream-rest a) (stream-rest b)))))

(defun (stream-merge a b)
  (cond ((< (car a) (car b)) (cons (car a) (lambda [a b] () (stream-merge (stream-rest a) b))))
        ((> (car a) (car b)) (cons (car b) (lambda [a b] () (stream-merge a (stream-rest b)))))
        (else (cons (car a) (lambda [a b] () (stream-merge (stream-rest a) (stream-rest b)))))))

(defun (partial-sums s so-far)
  (let ((sum (+ so-far (car s))))
    (cons sum (lambda [s sum] () (partial-sums (stream-rest s) sum)))))

(defun (stream-ref s n) (if (zero? n) (car s) (stream-ref (stream-rest s) (- n 1))))

(defun (multiples k) (stream-map (lambda [k] (x) (* k x)) (integers-from 1)))

(define wanted
  (stream-filter (lambda (x) (!= (modulo x 4) 0))
                 (stream-merge (multiples 3) (stream-merge (multiples 5) (multiples 7)))))

(println (stream-ref (partial-sums (stream-zip - wanted (integers-from 0)) 0) 4000000))
