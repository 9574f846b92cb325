; A spelling corrector: of the words one edit away from a typo, it picks the commonest in its dictionary.
(define letters (string->list "abcdefghijklmnopqrstuvwxyz"))

(define seed 77)
(defun (roll n)
  (set! seed (modulo (* seed 48271) 2147483647))
  (modulo seed n))
(defun (pick text) (charat text (roll (strlen text))))

(defun (invent syllables)
  (if (= syllables 0)
      ""
      (strcat (pick "bcdfghklmnprstvw") (pick "aeiou") (invent (- syllables 1)))))

(define vocabulary (list->vector (map (lambda (i) (invent (+ 2 (roll 4)))) (range 0 20000))))
(define dictionary (make-hash-table))
(vector-for-each (lambda (word) (hash-table-set! dictionary word (+ 1 (roll 1000)))) vocabulary)
(defun (frequency word) (hash-table-ref/default dictionary word 0))

(defun (from text start) (substr text start (strlen text)))

(defun (edits word)
  (let ((found null))
    (for-each
     (lambda (i)
       (let ((front (substr word 0 i)) (back (from word i)))
         (for-each (lambda (c) (push! found (strcat front c back))) letters)
         (when (> (strlen back) 0)
           (let ((rest (from back 1)))
             (push! found (strcat front rest))
             (for-each (lambda (c) (push! found (strcat front c rest))) letters)))
         (when (> (strlen back) 1)
           (push! found (strcat front (charat back 1) (charat back 0) (from back 2))))))
     (range 0 (+ (strlen word) 1)))
    found))

(defun (correct word)
  (if (> (frequency word) 0)
      word
      (fold (lambda (best other) (if (> (frequency other) (frequency best)) other best))
            word
            (filter (lambda (other) (hash-table-exists? dictionary other)) (edits word)))))

(defun (mistype word)
  (let* ((i (roll (- (strlen word) 1))) (front (substr word 0 i)) (slip (roll 4)))
    (cond ((= slip 0) (strcat front (from word (+ i 1))))
          ((= slip 1) (strcat front (charat word i) (from word i)))
          ((= slip 2) (strcat front (pick "etaoinshr") (from word (+ i 1))))
          (else (strcat front (charat word (+ i 1)) (charat word i) (from word (+ i 2)))))))

(let ((restored 0) (tried 0))
  (while (< tried 14000)
    (let ((word (vector-ref vocabulary (roll (vector-length vocabulary)))))
      (when (string=? word (correct (mistype word))) (inc! restored)))
    (inc! tried))
  (println restored " of " tried " restored"))
