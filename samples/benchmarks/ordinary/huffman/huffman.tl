; Builds a Huffman code for each of many messages, encodes the message, and checks that it decodes.
(define seed 42)
(defun (next-random limit)
  (begin (set! seed (modulo (* seed 48271) 2147483647))
         (modulo seed limit)))

; Low symbols are the likeliest.
(defun (make-message size) (map (lambda (i) (next-random (+ 1 (next-random 26)))) (range 0 size)))

(defun (make-leaf symbol count) (list count symbol))
(defun (make-branch a b) (list (+ (weight a) (weight b)) a b))
(defun (weight tree) (car tree))
(defun (leaf? tree) (null? (cddr tree)))
(defun (leaf-symbol tree) (cadr tree))
(defun (left tree) (cadr tree))
(defun (right tree) (at 2 tree))

(defun (leaves message)
  (map (lambda (symbol) (make-leaf symbol (length (filter {= symbol} message)))) (range 0 26)))

(defun (build trees)
  (if (null? (cdr trees))
      (car trees)
      (let ((sorted (sort (lambda (a b) (< (weight a) (weight b))) trees)))
        (build (cons (make-branch (car sorted) (cadr sorted)) (cddr sorted))))))

(defun (codes tree path)
  (if (leaf? tree)
      (list (cons (leaf-symbol tree) (reverse path)))
      (append (codes (left tree) (cons 0 path)) (codes (right tree) (cons 1 path)))))

(defun (encode message table)
  (if (null? message) null (append (dict-get table (car message)) (encode (cdr message) table))))

(defun (decode bits root)
  (let ((node root) (output null))
    (begin
      (while (not (null? bits))
        (set! node (if (zero? (pop! bits)) (left node) (right node)))
        (when (leaf? node)
          (push! output (leaf-symbol node))
          (set! node root)))
      (reverse output))))

(defun (coded-length message)
  (let ((tree (build (leaves message)))
        (bits (encode message (codes tree null))))
    (begin (assert (= (decode bits tree) message))
           (length bits))))

(println (fold (lambda (total i) (+ total (coded-length (make-message 2000)))) 0 (range 0 720)))
