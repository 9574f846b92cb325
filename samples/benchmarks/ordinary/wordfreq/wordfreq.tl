; Makes up a text, then counts its words and lists the commonest.
(define seed 7)
(defun (next-random limit)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed limit))

(define syllables (list->vector (string-split "ka to mi ra sen lo vu ni pe dor an is")))
(define counts (make-hash-table))

(defun (make-word)
  (let ((word ""))
    (for-each (lambda (i) (strcat! word (vector-ref syllables (next-random (+ 1 (next-random 12))))))
              (range 0 (+ 1 (next-random 4))))
    word))

(defun (capitalise word) (strcat (string-upcase (strcar word)) (strcdr word)))

(defun (make-sentence)
  (let ((words (map (lambda (i) (make-word)) (range 0 (+ 4 (next-random 9))))))
    (strcat (capitalise (string-join words " ")) ".")))

(defun (normalise word)
  (string-downcase (if (string-suffix? "." word) (substr word 0 (- (strlen word) 1)) word)))

(defun (count-words sentence)
  (for-each (lambda (word) (hash-table-update!/default counts (normalise word) {+ 1} 0))
            (string-split sentence " ")))

(defun (commoner? a b)
  (or (> (cdr a) (cdr b))
      (and (= (cdr a) (cdr b)) (string<? (car a) (car b)))))

(for-each (lambda (i) (count-words (make-sentence))) (range 0 250000))

(define ranking (sort commoner? (hash-table->alist counts)))
(println (length ranking) " different words")
(for-each (lambda (place) (println (car (at place ranking)) " " (cdr (at place ranking))))
          (list 0 1 2 10 100 1000))
