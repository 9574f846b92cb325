; The Burrows-Wheeler transform and move-to-front coding on blocks of random text, and the way back.
; Prints the number of blocks that came back unchanged, of characters, and of codes that are zero.
(define vocabulary
  (list->vector (string-split "the river runs under a stone bridge and then past seven mills where barley is ground into flour")))
(define alphabet (string->list " abcdefghijklmnopqrstuvwxyz"))

(define seed 5)
(defun (next-random limit)
  (set! seed (modulo (* seed 16807) 2147483647))
  (modulo seed limit))
(defun (random-text words)
  (string-join (map (lambda (i) (vector-ref vocabulary (next-random (vector-length vocabulary)))) (range 0 words))))

; Gives the last column of the sorted rotations, and the row that holds the text itself.
(defun (transform text)
  (let* ((n (strlen text))
         (rows (sort string<? (map (lambda (i) (strcat (substr text i n) (substr text 0 i))) (range 0 n)))))
    (cons (string-join (map (lambda (row) (charat row (- n 1))) rows) "")
          (indexof text rows))))

(defun (restore column row)
  (let* ((n (strlen column))
         (successor (list->vector (sort (lambda (i j) (string<? (charat column i) (charat column j))) (range 0 n))))
         (letters null))
    (for-each (lambda (step)
                (set! row (vector-ref successor row))
                (push! letters (charat column row)))
              (range 0 n))
    (string-join (reverse letters) "")))

(defun (remove-first x items)
  (if (= x (car items)) (cdr items) (cons (car items) (remove-first x (cdr items)))))
(defun (to-front x items) (cons x (remove-first x items)))
(defun (encode letters table)
  (if (null? letters)
      null
      (cons (indexof (car letters) table) (encode (cdr letters) (to-front (car letters) table)))))
(defun (decode codes table)
  (if (null? codes)
      null
      (let ((letter (list-ref table (car codes))))
        (cons letter (decode (cdr codes) (to-front letter table))))))

(defun (main blocks)
  (let ((intact 0) (size 0) (repeats 0))
    (for-each (lambda (block)
                (let* ((text (random-text 100))
                       (result (transform text))
                       (codes (encode (string->list (car result)) alphabet)))
                  (when (= text (restore (string-join (decode codes alphabet) "") (cdr result))) (inc! intact))
                  (set! size (+ size (strlen text)))
                  (set! repeats (+ repeats (length (filter zero? codes))))))
              (range 0 blocks))
    (println intact " " size " " repeats)))
(main 1000)
