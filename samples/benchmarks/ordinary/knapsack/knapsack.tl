; Solves the 0/1 knapsack problem by dynamic programming, with one list of best values for each item.
(define capacity 2000)

(defun (make-item i) (list (+ 5 (modulo (* i 37) 211)) (+ 1 (modulo (* i i 13) 997))))
(defun (weight item) (car item))
(defun (worth item) (cadr item))

; The row holds the best value for each capacity from 0 up; `lighter` trails it by the item's weight.
(defun (add-item row item)
  (let ((loop (lambda (room rest lighter result)
                (cond ((null? rest) (reverse result))
                      ((< room (weight item)) (loop (+ room 1) (cdr rest) lighter (cons (car rest) result)))
                      (else (loop (+ room 1) (cdr rest) (cdr lighter)
                                  (cons (max (list (car rest) (+ (car lighter) (worth item)))) result)))))))
    (loop 0 row row null)))

(define items (map make-item (range 0 17000)))
(println (last (fold add-item (zeros (+ capacity 1)) items)))
