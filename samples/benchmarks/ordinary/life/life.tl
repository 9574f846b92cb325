; The game of life on a torus. A board is a list of rows, and a row a list of 0 and 1.
(define size 48)
(define seed 11)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(defun (random-board)
  (map (lambda (y) (map (lambda (x) (if (zero? (next-random 3)) 1 0)) (range 0 size))) (range 0 size)))

(defun (map3 f as bs cs)
  (if (null? as)
      null
      (cons (f (car as) (car bs) (car cs)) (map3 f (cdr as) (cdr bs) (cdr cs)))))

(defun (rotate-left items) (append (cdr items) (list (car items))))
(defun (rotate-right items) (let ((backwards (reverse items))) (cons (car backwards) (reverse (cdr backwards)))))

(defun (row-sums row) (map3 + (rotate-right row) row (rotate-left row)))

; The count takes in the cell itself.
(defun (next-row above row below)
  (let ((counts (row-sums (map3 + above row below))))
    (next-cells row counts)))

(defun (next-cells row counts)
  (if (null? row)
      null
      (cons (if (or (= (car counts) 3) (and (= (car counts) 4) (one? (car row)))) 1 0)
            (next-cells (cdr row) (cdr counts)))))

(defun (step board) (map3 next-row (rotate-right board) board (rotate-left board)))
(defun (population board) (reduce + (map {reduce (wrap +) $1} board)))

(println (reduce + (map (lambda (i) (population (rep 100 step (random-board)))) (range 0 45))))
