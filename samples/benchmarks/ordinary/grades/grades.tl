; Statistics of many classes' marks, with PN expressions, variadic procedures and a quicksort.
(define seed 31)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(define square {\1 * $1 $1})
(define sum (lambda (...) (fold + 0 va_args)))
(define mean (lambda (...) (/ (* 1.0 (sum %va_args)) (length va_args))))
(define lowest (lambda (first ...) (fold (lambda (a b) (if (< b a) b a)) first va_args)))

(defun (quicksort items)
  (if (null? items)
      null
      (let ((pivot (car items)))
        (append (quicksort (filter {< pivot} (cdr items)))
                (list pivot)
                (quicksort (filter {>= pivot} (cdr items)))))))

(defun (median items) (at (quotient (length items) 2) (quicksort items)))

(defun (deviation items)
  (let ((centre (mean %items)))
    (sqrt (mean %(map {square - $1 centre} items)))))

; The worst of a pupil's five marks does not count.
(defun (grade marks) (- (sum %marks) (lowest %marks)))
(defun (random-marks) (map (lambda (i) (next-random 101)) (range 0 5)))

(defun (report pupils)
  (let ((grades (map (lambda (i) (grade (random-marks))) (range 0 pupils)))
        (middle (median grades))
        (spread (deviation grades)))
    (sum middle (to-integer spread) (length (filter {> abs - $1 middle spread} grades)))))

(println (fold (lambda (total i) (+ total (report (+ 20 (modulo i 40))))) 0 (range 0 65000)))
