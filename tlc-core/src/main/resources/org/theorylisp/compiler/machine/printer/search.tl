(defun (@/hash key seed)
  (cond ((pair? key) (@/hash (cdr key) (@/hash (car key) (+ seed 1))))
        ((string? key) (fold (lambda (so-far code) (@/hash code so-far)) (+ seed 2) (s2i key)))
        (else (modulo (* (+ seed 3 (if (integer? key) key 0)) 48271) 2147483647))))

; A map is null or (key values left right), and the bits of a key's hash lead to it.
(defun (@/values tree key bits)
  (cond ((null? tree) null)
        ((= (car tree) key) (at 1 tree))
        (else (@/values (at (+ 2 (modulo bits 2)) tree) key (quotient bits 2)))))

(defun (@/with tree key bits value)
  (cond ((null? tree) (list key (list value) null null))
        ((= (car tree) key) (cons key (cons (cons value (at 1 tree)) (cddr tree))))
        ((= (modulo bits 2) 0)
         (list (car tree) (at 1 tree) (@/with (at 2 tree) key (quotient bits 2) value) (at 3 tree)))
        (else (list (car tree) (at 1 tree) (at 2 tree) (@/with (at 3 tree) key (quotient bits 2) value)))))

; What a search has noted. Each search binds it afresh.
(define @/notes null)
(defun (@/noted key) (@/values @/notes key (@/hash key 0)))
(defun (@/note! key value) (set! @/notes (@/with @/notes key (@/hash key 0) value)))

; Breadth first, by @/next, to a configuration that is @/done?. It follows none twice, and no more than are allowed.
(defun (@/search now later allowed)
  (cond ((null? now) (if (null? later) #f (@/search (reverse later) null allowed)))
        ((pair? (@/noted (car now))) (@/search (cdr now) later allowed))
        ((@/done? %(car now)) #t)
        ((= allowed 0) (error "the search has reached its limit"))
        (else (begin (@/note! (car now) #t)
                     (@/search (cdr now) (append (@/next %(car now)) later) (- allowed 1))))))
