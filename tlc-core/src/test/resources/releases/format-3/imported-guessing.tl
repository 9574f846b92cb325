; A nondeterministic Turing machine, imported from guessing.jff.
; It has choices, so the automaton at the end takes the word in, and then searches the table.
; Call it as (guessing (make-tape-noblank %(string->list word))).

; The count of tapes, and the states: (name final? (target (test symbol write move [variable]) ...) ...).
(define guessing/table
  (list "turing" 1
    (list "p" #f ; 0
      (list 0 (list "=" "a" "a" "R"))
      (list 1 (list "=" "a" "x" "R")))
    (list "q" #f ; 1
      (list 2 (list "=" "" "" "S")))
    (list "f" #t)))

(defun (guessing/hash key seed)
  (cond ((pair? key) (guessing/hash (cdr key) (guessing/hash (car key) (+ seed 1))))
        ((string? key) (fold (lambda (so-far code) (guessing/hash code so-far)) (+ seed 2) (s2i key)))
        (else (modulo (* (+ seed 3 (if (integer? key) key 0)) 48271) 2147483647))))

; A map is null or (key values left right), and the bits of a key's hash lead to it.
(defun (guessing/values tree key bits)
  (cond ((null? tree) null)
        ((= (car tree) key) (at 1 tree))
        (else (guessing/values (at (+ 2 (modulo bits 2)) tree) key (quotient bits 2)))))

(defun (guessing/with tree key bits value)
  (cond ((null? tree) (list key (list value) null null))
        ((= (car tree) key) (cons key (cons (cons value (at 1 tree)) (cddr tree))))
        ((= (modulo bits 2) 0)
         (list (car tree) (at 1 tree) (guessing/with (at 2 tree) key (quotient bits 2) value) (at 3 tree)))
        (else (list (car tree) (at 1 tree) (at 2 tree) (guessing/with (at 3 tree) key (quotient bits 2) value)))))

; What a search has noted. Each search binds it afresh.
(define guessing/notes null)
(defun (guessing/noted key) (guessing/values guessing/notes key (guessing/hash key 0)))
(defun (guessing/note! key value) (set! guessing/notes (guessing/with guessing/notes key (guessing/hash key 0) value)))

; Breadth first, by guessing/next, to a configuration that is guessing/done?. It follows none twice, and no more than are allowed.
(defun (guessing/search now later allowed)
  (cond ((null? now) (if (null? later) #f (guessing/search (reverse later) null allowed)))
        ((pair? (guessing/noted (car now))) (guessing/search (cdr now) later allowed))
        ((guessing/done? %(car now)) #t)
        ((= allowed 0) (error "the search has reached its limit"))
        (else (begin (guessing/note! (car now) #t)
                     (guessing/search (cdr now) (append (guessing/next %(car now)) later) (- allowed 1))))))

; A configuration is a state, the variables, and the tapes. A tape is its cells to the left, and those from the head on.
; The blank is "", and the blanks at the ends are left out.
(define guessing/states (cddr guessing/table))

(defun (guessing/first cells) (if (null? cells) "" (car cells)))
(defun (guessing/rest cells) (if (null? cells) null (cdr cells)))
(defun (guessing/onto symbol cells) (if (and (null? cells) (= symbol "")) null (cons symbol cells)))
(defun (guessing/zip both ones others)
  (if (null? ones) null (cons (both (car ones) (car others)) (guessing/zip both (cdr ones) (cdr others)))))
(defun (guessing/all? test ones others) (not (list-contains (guessing/zip test ones others) #f)))

(defun (guessing/fits? action tape)
  (or (= (car action) "any") (= (= (car action) "=") (= (cadr action) (guessing/first (cdr tape))))))

; Of two actions that fit the same symbol: whether the first fits wherever the second does.
(defun (guessing/covers? wide narrow)
  (or (= (car wide) "any") (= (car narrow) "=") (and (= (car wide) (car narrow)) (= (cadr wide) (cadr narrow)))))

(defun (guessing/act action tape variables)
  (let ((write (at 2 action))
        (held (dict-get variables write))
        (symbol (cond ((boolean? write) (guessing/first (cdr tape))) ((void? held) write) (else held)))
        (ahead (guessing/rest (cdr tape))))
    (cond ((= (at 3 action) "L") (cons (guessing/rest (car tape)) (guessing/onto (guessing/first (car tape)) (guessing/onto symbol ahead))))
          ((= (at 3 action) "R") (cons (guessing/onto symbol (car tape)) ahead))
          (else (cons (car tape) (guessing/onto symbol ahead))))))

(defun (guessing/take rule variables tapes)
  (let ((bound (if (= (length (cadr rule)) 5)
                   (dict-put variables ((at 4 (cadr rule)) (guessing/first (cdr (car tapes)))))
                   variables)))
    (list (car rule) bound (guessing/zip (lambda (action tape) (guessing/act action tape bound)) (cdr rule) tapes))))

; A rule that fits is taken, unless a narrower one fits too.
(defun (guessing/next state variables tapes)
  (let ((fitting (filter (lambda (rule) (guessing/all? guessing/fits? (cdr rule) tapes)) (cddr (at state guessing/states))))
        (hides? (lambda (narrow wide)
                  (and (guessing/all? guessing/covers? (cdr wide) (cdr narrow)) (not (guessing/all? guessing/covers? (cdr narrow) (cdr wide)))))))
    (map (lambda (rule) (guessing/take rule variables tapes))
         (filter (lambda (rule) (null? (filter (lambda (other) (hides? other rule)) fitting))) fitting))))

(defun (guessing/done? state variables tapes) (at 1 (at state guessing/states)))

; The word is on the first tape, and any others are blank.
(defun (guessing/accepts? word)
  (let ((guessing/notes null)
        (tapes (cons (cons null (string->list word)) (times (- (at 1 guessing/table) 1) (list (cons null null))))))
    (guessing/search (list (list 0 null tapes)) null 100000)))

; The symbols that have been read, the latest first.
(define guessing/word null)

(define guessing
  (automaton\1 [guessing/word]
    (reading ({= blank} . searching)
             ({#t} -> reading) {(set! guessing/word (cons (strcat $1) guessing/word))})
    (searching ({(guessing/accepts? (strcat "" %(reverse guessing/word)))} . accept)
               ({#t} . reject))))
