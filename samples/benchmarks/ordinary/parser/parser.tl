; Writes random arithmetic as text, parses it by recursive descent, and evaluates the trees.
(define seed 7)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

(defun (random-text depth)
  (if (zero? depth)
      (strcat (next-random 1000))
      (let ((inner (strcat (random-text (- depth 1)) " " (charat "+-*" (next-random 3)) " " (random-text (- depth 1)))))
        (if (zero? (next-random 2)) (strcat "(" inner ")") inner))))

; The parser's procedures see `text` and `position` of parse-text.
(defun (peek) (if (< position (strlen text)) (charat text position) ""))
(defun (advance) (let ((c (peek))) (begin (inc! position) c)))
(defun (next-char) (begin (while (= (peek) " ") (inc! position)) (peek)))
(defun (code c) (car (s2i c)))
(defun (digit? c) (and (!= c "") (>= (code c) 48) (<= (code c) 57)))

(defun (parse-number)
  (let ((n 0))
    (begin (while (digit? (peek)) (set! n (+ (* n 10) (- (code (advance)) 48))))
           n)))

(defun (parse-factor)
  (cond ((digit? (next-char)) (parse-number))
        ((= (advance) "(")
         (let ((inside (parse-sum)))
           (if (= (advance) ")") inside (error (strcat "expected ) at " position)))))
        (else (error (strcat "expected a number at " position)))))

(defun (parse-product)
  (let ((tree (parse-factor)))
    (begin (while (= (next-char) "*") (set! tree (list (advance) tree (parse-factor))))
           tree)))

(defun (parse-sum)
  (let ((tree (parse-product)))
    (begin (while (or (= (next-char) "+") (= (next-char) "-")) (set! tree (list (advance) tree (parse-product))))
           tree)))

(defun (parse-text text) (let ((position 0)) (parse-sum)))

(defun (value tree)
  (if (number? tree)
      tree
      (let ((op (car tree)) (a (value (at 1 tree))) (b (value (at 2 tree))))
        (modulo (cond ((= op "+") (+ a b)) ((= op "-") (- a b)) (else (* a b))) 1000003))))

(define texts (map (lambda (i) (random-text 7)) (range 0 200)))
(defun (add-all total) (fold (lambda (sum text) (+ sum (value (parse-text text)))) total texts))

(println (rep 100 add-all 0))
