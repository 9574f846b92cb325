; A context-free grammar, imported from grammar.jff.
; It has choices, so the automaton at the end takes the word in, and then searches the table.
; Call it as (grammar (make-tape-noblank %(string->list word))).

; The start, the variables, and the productions: (left right).
(define grammar/table
  (list "grammar" "S" "BS"
    (list "S" "aSBS")
    (list "S" "")
    (list "B" "b")))

(defun (grammar/hash key seed)
  (cond ((pair? key) (grammar/hash (cdr key) (grammar/hash (car key) (+ seed 1))))
        ((string? key) (fold (lambda (so-far code) (grammar/hash code so-far)) (+ seed 2) (s2i key)))
        (else (modulo (* (+ seed 3 (if (integer? key) key 0)) 48271) 2147483647))))

; A map is null or (key values left right), and the bits of a key's hash lead to it.
(defun (grammar/values tree key bits)
  (cond ((null? tree) null)
        ((= (car tree) key) (at 1 tree))
        (else (grammar/values (at (+ 2 (modulo bits 2)) tree) key (quotient bits 2)))))

(defun (grammar/with tree key bits value)
  (cond ((null? tree) (list key (list value) null null))
        ((= (car tree) key) (cons key (cons (cons value (at 1 tree)) (cddr tree))))
        ((= (modulo bits 2) 0)
         (list (car tree) (at 1 tree) (grammar/with (at 2 tree) key (quotient bits 2) value) (at 3 tree)))
        (else (list (car tree) (at 1 tree) (at 2 tree) (grammar/with (at 3 tree) key (quotient bits 2) value)))))

; What a search has noted. Each search binds it afresh.
(define grammar/notes null)
(defun (grammar/noted key) (grammar/values grammar/notes key (grammar/hash key 0)))
(defun (grammar/note! key value) (set! grammar/notes (grammar/with grammar/notes key (grammar/hash key 0) value)))

; Breadth first, by grammar/next, to a configuration that is grammar/done?. It follows none twice, and no more than are allowed.
(defun (grammar/search now later allowed)
  (cond ((null? now) (if (null? later) #f (grammar/search (reverse later) null allowed)))
        ((pair? (grammar/noted (car now))) (grammar/search (cdr now) later allowed))
        ((grammar/done? %(car now)) #t)
        ((= allowed 0) (error "the search has reached its limit"))
        (else (begin (grammar/note! (car now) #t)
                     (grammar/search (cdr now) (append (grammar/next %(car now)) later) (- allowed 1))))))

; A configuration holds only the top cell of its stack, and what is left to do of a transition. Paths that push alike at
; one position share a cell, which notes what lies below it and how it is left. So the search always ends.
(defun (grammar/moves what symbols) (map (lambda (symbol) (cons what symbol)) symbols))

(defun (grammar/begin cell position rule)
  (list cell position (car rule)
        (append (grammar/moves "read" (string->list (at 1 rule)))
                (grammar/moves "pop" (string->list (at 2 rule)))
                (grammar/moves "push" (reverse (string->list (at 3 rule)))))))

(defun (grammar/next cell position state moves)
  (if (null? moves)
      (map (lambda (rule) (grammar/begin cell position rule)) (cddr (at state grammar/states)))
      (let ((what (car (car moves))) (symbol (cdr (car moves))) (after (list position state (cdr moves))))
        (cond ((= what "push")
               (let ((top (cons symbol after)))
                 (begin (grammar/note! (cons "below" top) cell)
                        (cons (cons top after) (map (lambda (way) (cons cell way)) (grammar/noted (cons "ways out" top)))))))
              ((and (= what "pop") (pair? cell) (= (car cell) symbol))
               (begin (grammar/note! (cons "ways out" cell) after)
                      (map (lambda (below) (cons below after)) (grammar/noted (cons "below" cell)))))
              ((and (= what "read") (< position (strlen grammar/input)) (= (charat grammar/input position) symbol))
               (list (list cell (+ position 1) state (cdr moves))))
              (else null)))))

(defun (grammar/done? cell position state moves)
  (and (null? moves)
       (= position (strlen grammar/input))
       (if grammar/by-empty-stack (null? cell) (at 1 (at state grammar/states)))))

(defun (grammar/accepts? grammar/input)
  (let ((grammar/notes null))
    (grammar/search (list (grammar/begin null 0 (list 0 "" "" grammar/bottom))) null -1)))

; The grammar as a pushdown automaton of one state, which replaces a variable or matches a terminal.
(define grammar/by-empty-stack #t)
(define grammar/bottom (at 1 grammar/table))
(define grammar/states
  (let ((productions (cdr (cddr grammar/table)))
        (symbols (set-putall null %(string->list (strcat "" %(map cadr productions))))))
    (list (append (list "derive" #f)
                  (map (lambda (production) (cons 0 (cons "" production))) productions)
                  (map (lambda (terminal) (list 0 terminal terminal ""))
                       (filter (lambda (symbol) (not (list-contains (string->list (at 2 grammar/table)) symbol))) symbols))))))

; The symbols that have been read, the latest first.
(define grammar/word null)

(define grammar
  (automaton\1 [grammar/word]
    (reading ({= blank} . searching)
             ({#t} -> reading) {(set! grammar/word (cons (strcat $1) grammar/word))})
    (searching ({(grammar/accepts? (strcat "" %(reverse grammar/word)))} . accept)
               ({#t} . reject))))
