; A phrase-structure grammar, imported from unrestricted.jff.
; It has choices, so the automaton at the end takes the word in, and then searches the table.
; Call it as (unrestricted (make-tape-noblank %(string->list word))).

; The start, the variables, and the productions: (left right).
(define unrestricted/table
  (list "grammar" "S" "ABS"
    (list "S" "AB")
    (list "AB" "ba")))

(defun (unrestricted/hash key seed)
  (cond ((pair? key) (unrestricted/hash (cdr key) (unrestricted/hash (car key) (+ seed 1))))
        ((string? key) (fold (lambda (so-far code) (unrestricted/hash code so-far)) (+ seed 2) (s2i key)))
        (else (modulo (* (+ seed 3 (if (integer? key) key 0)) 48271) 2147483647))))

; A map is null or (key values left right), and the bits of a key's hash lead to it.
(defun (unrestricted/values tree key bits)
  (cond ((null? tree) null)
        ((= (car tree) key) (at 1 tree))
        (else (unrestricted/values (at (+ 2 (modulo bits 2)) tree) key (quotient bits 2)))))

(defun (unrestricted/with tree key bits value)
  (cond ((null? tree) (list key (list value) null null))
        ((= (car tree) key) (cons key (cons (cons value (at 1 tree)) (cddr tree))))
        ((= (modulo bits 2) 0)
         (list (car tree) (at 1 tree) (unrestricted/with (at 2 tree) key (quotient bits 2) value) (at 3 tree)))
        (else (list (car tree) (at 1 tree) (at 2 tree) (unrestricted/with (at 3 tree) key (quotient bits 2) value)))))

; What a search has noted. Each search binds it afresh.
(define unrestricted/notes null)
(defun (unrestricted/noted key) (unrestricted/values unrestricted/notes key (unrestricted/hash key 0)))
(defun (unrestricted/note! key value) (set! unrestricted/notes (unrestricted/with unrestricted/notes key (unrestricted/hash key 0) value)))

; Breadth first, by unrestricted/next, to a configuration that is unrestricted/done?. It follows none twice, and no more than are allowed.
(defun (unrestricted/search now later allowed)
  (cond ((null? now) (if (null? later) #f (unrestricted/search (reverse later) null allowed)))
        ((pair? (unrestricted/noted (car now))) (unrestricted/search (cdr now) later allowed))
        ((unrestricted/done? %(car now)) #t)
        ((= allowed 0) (error "the search has reached its limit"))
        (else (begin (unrestricted/note! (car now) #t)
                     (unrestricted/search (cdr now) (append (unrestricted/next %(car now)) later) (- allowed 1))))))

; A configuration is a sentential form. One is dropped if it has more than the word of what no production takes away.
(define unrestricted/productions (cdr (cddr unrestricted/table)))

(defun (unrestricted/terminals form)
  (length (filter (lambda (symbol) (not (list-contains (string->list (at 2 unrestricted/table)) symbol))) (string->list form))))

(define unrestricted/measures
  (filter (lambda (measure)
            (null? (filter (lambda (production) (> (measure (car production)) (measure (cadr production)))) unrestricted/productions)))
          (list strlen unrestricted/terminals)))

(defun (unrestricted/rewritten form left right)
  (map (lambda (from) (strcat (substr form 0 from) right (substr form (+ from (strlen left)) (strlen form))))
       (filter (lambda (from) (= (substr form from (+ from (strlen left))) left))
               (range 0 (+ (- (strlen form) (strlen left)) 1)))))

(defun (unrestricted/next form)
  (if (null? (filter (lambda (measure) (> (measure form) (measure unrestricted/input))) unrestricted/measures))
      (map list (append %(map (lambda (production) (unrestricted/rewritten form %production)) unrestricted/productions)))
      null))

(defun (unrestricted/done? form) (= form unrestricted/input))

(defun (unrestricted/accepts? unrestricted/input)
  (let ((unrestricted/notes null))
    (and (= (unrestricted/terminals unrestricted/input) (strlen unrestricted/input))
         (unrestricted/search (list (list (at 1 unrestricted/table))) null 100000))))

; The symbols that have been read, the latest first.
(define unrestricted/word null)

(define unrestricted
  (automaton\1 [unrestricted/word]
    (reading ({= blank} . searching)
             ({#t} -> reading) {(set! unrestricted/word (cons (strcat $1) unrestricted/word))})
    (searching ({(unrestricted/accepts? (strcat "" %(reverse unrestricted/word)))} . accept)
               ({#t} . reject))))
