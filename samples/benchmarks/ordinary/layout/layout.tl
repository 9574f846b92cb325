; Pretty-prints a tree of words and numbers at many widths. The margin and the indentation are dynamic variables.
(define seed 23)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(define words (list "let" "value" "x" "transform" "if" "accumulator" "list" "of"))

(defun (random-tree depth)
  (cond ((and (> depth 0) (> (next-random 8) 0))
         (map (lambda (i) (random-tree (- depth 1))) (range 0 (+ 2 (next-random 3)))))
        ((zero? (next-random 3)) (next-random 10000))
        (else (at (next-random 8) words))))

(defun (join separator texts)
  (fold (lambda (joined text) (strcat joined separator text)) (car texts) (cdr texts)))

(defun (flat tree) (if (pair? tree) (strcat "(" (join " " (map flat tree)) ")") (strcat tree)))

(defun (spaces n) (if (zero? n) "" (strcat " " (spaces (- n 1)))))
(defun (emit text) (push! lines (strcat (spaces indent) text)))
(defun (fits? text) (<= (+ indent (strlen text)) margin))

(defun (show tree)
  (let ((text (flat tree)))
    (if (or (not (pair? tree)) (fits? text))
        (emit text)
        (begin (emit "(")
               (let ((indent (+ indent 2))) (map show tree))
               (emit ")")))))

(defun (pretty tree margin)
  (let ((lines null) (indent 0))
    (begin (show tree) (reverse lines))))

(define documents (map (lambda (i) (random-tree 5)) (range 0 20)))

(defun (characters margin)
  (reduce + (map (lambda (document) (reduce + (map strlen (pretty document margin)))) documents)))

(println (reduce + (map (lambda (i) (characters (+ 20 (modulo i 80)))) (range 0 100))))
