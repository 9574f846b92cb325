; Raises a matrix, held as a list of rows, to a power modulo a prime.
(define size 60)
(define prime 10007)

(defun (make-matrix entry)
  (map (lambda (i) (map (lambda (j) (entry i j)) (range 0 size))) (range 0 size)))

(defun (transpose rows)
  (if (null? (car rows))
      null
      (cons (map car rows) (transpose (map cdr rows)))))

(defun (dot xs ys)
  (if (null? xs) 0 (+ (* (car xs) (car ys)) (dot (cdr xs) (cdr ys)))))

(defun (multiply a b)
  (let ((columns (transpose b)))
    (map (lambda (row) (map (lambda (column) (modulo (dot row column) prime)) columns)) a)))

(defun (sum items) (fold + 0 items))

(define base (make-matrix (lambda (i j) (modulo (+ (* i i j) (* 7 j j) i 1) 101))))
(define identity (make-matrix (lambda (i j) (if (= i j) 1 0))))

(println (sum (map sum (rep 730 {multiply $1 base} identity))))
