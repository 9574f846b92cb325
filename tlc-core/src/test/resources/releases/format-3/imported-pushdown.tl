; A pushdown automaton, imported from pushdown.jff.
; It has choices, so the automaton at the end takes the word in, and then searches the table.
; Call it as (pushdown (make-tape-noblank %(string->list word))).

; How it accepts, the first stack, and the states: (name final? (target read pop push) ...).
(define pushdown/table
  (list "pushdown" "final-state" "Z"
    (list "p" #f ; 0
      (list 0 "a" "" "xy")
      (list 1 "" "xyZ" ""))
    (list "q1" #t)))

(defun (pushdown/hash key seed)
  (cond ((pair? key) (pushdown/hash (cdr key) (pushdown/hash (car key) (+ seed 1))))
        ((string? key) (fold (lambda (so-far code) (pushdown/hash code so-far)) (+ seed 2) (s2i key)))
        (else (modulo (* (+ seed 3 (if (integer? key) key 0)) 48271) 2147483647))))

; A map is null or (key values left right), and the bits of a key's hash lead to it.
(defun (pushdown/values tree key bits)
  (cond ((null? tree) null)
        ((= (car tree) key) (at 1 tree))
        (else (pushdown/values (at (+ 2 (modulo bits 2)) tree) key (quotient bits 2)))))

(defun (pushdown/with tree key bits value)
  (cond ((null? tree) (list key (list value) null null))
        ((= (car tree) key) (cons key (cons (cons value (at 1 tree)) (cddr tree))))
        ((= (modulo bits 2) 0)
         (list (car tree) (at 1 tree) (pushdown/with (at 2 tree) key (quotient bits 2) value) (at 3 tree)))
        (else (list (car tree) (at 1 tree) (at 2 tree) (pushdown/with (at 3 tree) key (quotient bits 2) value)))))

; What a search has noted. Each search binds it afresh.
(define pushdown/notes null)
(defun (pushdown/noted key) (pushdown/values pushdown/notes key (pushdown/hash key 0)))
(defun (pushdown/note! key value) (set! pushdown/notes (pushdown/with pushdown/notes key (pushdown/hash key 0) value)))

; Breadth first, by pushdown/next, to a configuration that is pushdown/done?. It follows none twice, and no more than are allowed.
(defun (pushdown/search now later allowed)
  (cond ((null? now) (if (null? later) #f (pushdown/search (reverse later) null allowed)))
        ((pair? (pushdown/noted (car now))) (pushdown/search (cdr now) later allowed))
        ((pushdown/done? %(car now)) #t)
        ((= allowed 0) (error "the search has reached its limit"))
        (else (begin (pushdown/note! (car now) #t)
                     (pushdown/search (cdr now) (append (pushdown/next %(car now)) later) (- allowed 1))))))

; A configuration holds only the top cell of its stack, and what is left to do of a transition. Paths that push alike at
; one position share a cell, which notes what lies below it and how it is left. So the search always ends.
(defun (pushdown/moves what symbols) (map (lambda (symbol) (cons what symbol)) symbols))

(defun (pushdown/begin cell position rule)
  (list cell position (car rule)
        (append (pushdown/moves "read" (string->list (at 1 rule)))
                (pushdown/moves "pop" (string->list (at 2 rule)))
                (pushdown/moves "push" (reverse (string->list (at 3 rule)))))))

(defun (pushdown/next cell position state moves)
  (if (null? moves)
      (map (lambda (rule) (pushdown/begin cell position rule)) (cddr (at state pushdown/states)))
      (let ((what (car (car moves))) (symbol (cdr (car moves))) (after (list position state (cdr moves))))
        (cond ((= what "push")
               (let ((top (cons symbol after)))
                 (begin (pushdown/note! (cons "below" top) cell)
                        (cons (cons top after) (map (lambda (way) (cons cell way)) (pushdown/noted (cons "ways out" top)))))))
              ((and (= what "pop") (pair? cell) (= (car cell) symbol))
               (begin (pushdown/note! (cons "ways out" cell) after)
                      (map (lambda (below) (cons below after)) (pushdown/noted (cons "below" cell)))))
              ((and (= what "read") (< position (strlen pushdown/input)) (= (charat pushdown/input position) symbol))
               (list (list cell (+ position 1) state (cdr moves))))
              (else null)))))

(defun (pushdown/done? cell position state moves)
  (and (null? moves)
       (= position (strlen pushdown/input))
       (if pushdown/by-empty-stack (null? cell) (at 1 (at state pushdown/states)))))

(defun (pushdown/accepts? pushdown/input)
  (let ((pushdown/notes null))
    (pushdown/search (list (pushdown/begin null 0 (list 0 "" "" pushdown/bottom))) null -1)))

(define pushdown/by-empty-stack (= (at 1 pushdown/table) "empty-stack"))
(define pushdown/bottom (at 2 pushdown/table))
(define pushdown/states (cdr (cddr pushdown/table)))

; The symbols that have been read, the latest first.
(define pushdown/word null)

(define pushdown
  (automaton\1 [pushdown/word]
    (reading ({= blank} . searching)
             ({#t} -> reading) {(set! pushdown/word (cons (strcat $1) pushdown/word))})
    (searching ({(pushdown/accepts? (strcat "" %(reverse pushdown/word)))} . accept)
               ({#t} . reject))))
