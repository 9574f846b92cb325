; The grammar as a pushdown automaton of one state, which replaces a variable or matches a terminal.
(define @/by-empty-stack #t)
(define @/bottom (at 1 @/table))
(define @/states
  (let ((productions (cdr (cddr @/table)))
        (symbols (set-putall null %(string->list (strcat "" %(map cadr productions))))))
    (list (append (list "derive" #f)
                  (map (lambda (production) (cons 0 (cons "" production))) productions)
                  (map (lambda (terminal) (list 0 terminal terminal ""))
                       (filter (lambda (symbol) (not (list-contains (string->list (at 2 @/table)) symbol))) symbols))))))
