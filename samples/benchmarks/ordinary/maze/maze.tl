; Breadth-first search through random mazes, with a queue made of two lists and a set of the places seen.
(define size 16)
(define seed 19)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(defun (random-row y) (strcat %(map (lambda (x) (if (zero? (next-random 4)) "#" ".")) (range 0 size))))
(defun (random-maze) (map random-row (range 0 size)))

(define empty-queue (cons null null))
(defun (queue-empty? q) (and (null? (car q)) (null? (cdr q))))
(defun (enqueue q item) (cons (car q) (cons item (cdr q))))
; Gives (item . queue).
(defun (dequeue q)
  (if (null? (car q))
      (dequeue (cons (reverse (cdr q)) null))
      (cons (car (car q)) (cons (cdr (car q)) (cdr q)))))

(defun (open? maze place)
  (let ((x (car place)) (y (cdr place)))
    (and (>= x 0) (< x size) (>= y 0) (< y size) (= (charat (at y maze) x) "."))))

(defun (neighbours place)
  (map (lambda (d) (cons (+ (car place) (car d)) (+ (cdr place) (cdr d))))
       (list (cons 1 0) (cons 0 1) (cons -1 0) (cons 0 -1))))

; The sum of the distances to all the places that can be reached.
(defun (explore maze start)
  (let ((queue (enqueue empty-queue (cons start 0))) (seen (list start)) (total 0))
    (begin
      (while (not (queue-empty? queue))
        (let ((taken (dequeue queue))
              (place (car (car taken)))
              (distance (cdr (car taken)))
              (fresh (filter (lambda (n) (and (open? maze n) (not (list-contains seen n)))) (neighbours place))))
          (begin
            (set! total (+ total distance))
            (set! seen (append fresh seen))
            (set! queue (fold (lambda (q n) (enqueue q (cons n (+ distance 1)))) (cdr taken) fresh)))))
      total)))

(println (fold + 0 (map (lambda (i) (explore (random-maze) (cons 8 8))) (range 0 4000))))
