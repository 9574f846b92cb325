; Can four cards make the target with + - * and /? Backtracks over exact fractions, and leaves the search by an error.
(defun (for-each f items) (when (pair? items) (f (car items)) (for-each f (cdr items))))

(defun (without i items) (if (zero? i) (cdr items) (cons (car items) (without (- i 1) (cdr items)))))

(defun (outcomes a b)
  (append (list (+ a b) (- a b) (- b a) (* a b))
          (if (zero? b) null (list (/ a b)))
          (if (zero? a) null (list (/ b a)))))

(defun (search numbers target)
  (if (null? (cdr numbers))
      (when (= (car numbers) target) (error "solved"))
      (for-each (lambda (j)
                  (for-each (lambda (i)
                              (let ((others (without i (without j numbers))))
                                (for-each (lambda (x) (search (cons x others) target))
                                          (outcomes (at i numbers) (at j numbers)))))
                            (range 0 j)))
                (range 1 (length numbers)))))

(defun (solvable? hand target)
  (try (begin (search hand target) #f)
       (catch (message) (= message "solved"))))

(define seed 5)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))
(defun (deal) (map (lambda (i) (+ 1 (next-random 13))) (range 0 4)))

(println (length (filter (lambda (game) (solvable? (deal) (+ 10 (modulo game 50)))) (range 0 5000))))
