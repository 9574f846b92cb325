(defun (total f items) (if (null? items) 0 (+ (f (car items)) (total f (cdr items)))))
(defun (scaled k items) (total (lambda [k] (x) (* k x)) items))
(scaled (length (command-line)) (list 1 2 3))
