(defun (walk steps place)
  (if (= steps 0) (list place) (cons place (walk (- steps 1) (cons (+ (car place) 1) (* (cdr place) 2))))))
(walk 3 (cons 0 1))
