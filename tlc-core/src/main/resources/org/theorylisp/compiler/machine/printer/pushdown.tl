; A configuration holds only the top cell of its stack, and what is left to do of a transition. Paths that push alike at
; one position share a cell, which notes what lies below it and how it is left. So the search always ends.
(defun (@/moves what symbols) (map (lambda (symbol) (cons what symbol)) symbols))

(defun (@/begin cell position rule)
  (list cell position (car rule)
        (append (@/moves "read" (string->list (at 1 rule)))
                (@/moves "pop" (string->list (at 2 rule)))
                (@/moves "push" (reverse (string->list (at 3 rule)))))))

(defun (@/next cell position state moves)
  (if (null? moves)
      (map (lambda (rule) (@/begin cell position rule)) (cddr (at state @/states)))
      (let ((what (car (car moves))) (symbol (cdr (car moves))) (after (list position state (cdr moves))))
        (cond ((= what "push")
               (let ((top (cons symbol after)))
                 (begin (@/note! (cons "below" top) cell)
                        (cons (cons top after) (map (lambda (way) (cons cell way)) (@/noted (cons "ways out" top)))))))
              ((and (= what "pop") (pair? cell) (= (car cell) symbol))
               (begin (@/note! (cons "ways out" cell) after)
                      (map (lambda (below) (cons below after)) (@/noted (cons "below" cell)))))
              ((and (= what "read") (< position (strlen @/input)) (= (charat @/input position) symbol))
               (list (list cell (+ position 1) state (cdr moves))))
              (else null)))))

(defun (@/done? cell position state moves)
  (and (null? moves)
       (= position (strlen @/input))
       (if @/by-empty-stack (null? cell) (at 1 (at state @/states)))))

(defun (@/accepts? @/input)
  (let ((@/notes null))
    (@/search (list (@/begin null 0 (list 0 "" "" @/bottom))) null -1)))
