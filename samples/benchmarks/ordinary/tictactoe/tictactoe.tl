; Three in a row on a board of four by three, by minimax with alpha-beta pruning.
(define board (make-vector 12 " "))
(define positions 0)

(define lines
  (map (lambda (text) (map string->number (string-split text)))
       (string-split "0 1 2,1 2 3,4 5 6,5 6 7,8 9 10,9 10 11,0 4 8,1 5 9,2 6 10,3 7 11,0 5 10,1 6 11,2 5 8,3 6 9" ",")))

(defun (any? test items) (and (pair? items) (or (test (car items)) (any? test (cdr items)))))
(defun (all? test items) (or (null? items) (and (test (car items)) (all? test (cdr items)))))

(defun (won? mark) (any? (lambda (line) (all? (lambda (i) (= (vector-ref board i) mark)) line)) lines))
(defun (free-squares) (filter (lambda (i) (= (vector-ref board i) " ")) (range 0 12)))

(defun (with-move square mark judge alpha beta)
  (vector-set! board square mark)
  (inc! positions)
  (let ((score (judge alpha beta)))
    (vector-set! board square " ")
    score))

; A quicker win scores more.
(defun (x-to-move alpha beta)
  (let ((moves (free-squares)))
    (cond ((won? "O") (- -1 (length moves)))
          ((null? moves) 0)
          (else (while (and (pair? moves) (< alpha beta))
                  (set! alpha (max alpha (with-move (pop! moves) "X" o-to-move alpha beta))))
                alpha))))

(defun (o-to-move alpha beta)
  (let ((moves (free-squares)))
    (cond ((won? "X") (+ 1 (length moves)))
          ((null? moves) 0)
          (else (while (and (pair? moves) (< alpha beta))
                  (set! beta (min beta (with-move (pop! moves) "O" x-to-move alpha beta))))
                beta))))

; The worth of each opening, summed over all the replies.
(defun (worth opening)
  (with-move opening "X"
             (lambda (low high) (apply + (map (lambda (reply) (with-move reply "O" x-to-move low high)) (free-squares))))
             -100 100))

(for-each (lambda (round) (println (string-join (map worth (range 0 12))))) (range 0 3))
(println positions " positions")
