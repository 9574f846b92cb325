; Heat spreads through a plate with one hot edge. The loops are a token macro.
(define-syntax for
  (lambda (stream)
    (let ((name (pop-tkn stream)) (from (parse stream)) (to (parse stream)) (body (parse stream)))
      (strcat "(let ((" name " " from ")) (while (< " name " " to ") " body " (inc! " name ")))"))))

(define size 150)

(defun (make-plate)
  (let ((rows (make-vector size)))
    (for i 0 size (vector-set! rows i (make-vector size (if (= i 0) 100.0 0.0))))
    rows))

(defun (cell grid i j) (vector-ref (vector-ref grid i) j))
(defun (set-cell! grid i j value) (vector-set! (vector-ref grid i) j value))

; Gives the largest change.
(defun (relax old new)
  (let ((change 0.0))
    (for i 1 (- size 1)
      (for j 1 (- size 1)
        (let ((value (* 0.25 (+ (cell old (- i 1) j) (cell old (+ i 1) j)
                                (cell old i (- j 1)) (cell old i (+ j 1))))))
          (set! change (max change (abs (- value (cell old i j)))))
          (set-cell! new i j value))))
    change))

(define plate (make-plate))
(define spare (make-plate))
(define steps 1)

(while (> (relax plate spare) 0.001)
  (let ((previous plate))
    (set! plate spare)
    (set! spare previous)
    (inc! steps)))

(println steps " steps")
(for k 1 5 (println (format "%.4f" (cell spare (* k 30) 75))))
