; A configuration is a state, the variables, and the tapes. A tape is its cells to the left, and those from the head on.
; The blank is "", and the blanks at the ends are left out.
(define @/states (cddr @/table))

(defun (@/first cells) (if (null? cells) "" (car cells)))
(defun (@/rest cells) (if (null? cells) null (cdr cells)))
(defun (@/onto symbol cells) (if (and (null? cells) (= symbol "")) null (cons symbol cells)))
(defun (@/zip both ones others)
  (if (null? ones) null (cons (both (car ones) (car others)) (@/zip both (cdr ones) (cdr others)))))
(defun (@/all? test ones others) (not (list-contains (@/zip test ones others) #f)))

(defun (@/fits? action tape)
  (or (= (car action) "any") (= (= (car action) "=") (= (cadr action) (@/first (cdr tape))))))

; Of two actions that fit the same symbol: whether the first fits wherever the second does.
(defun (@/covers? wide narrow)
  (or (= (car wide) "any") (= (car narrow) "=") (and (= (car wide) (car narrow)) (= (cadr wide) (cadr narrow)))))

(defun (@/act action tape variables)
  (let ((write (at 2 action))
        (held (dict-get variables write))
        (symbol (cond ((boolean? write) (@/first (cdr tape))) ((void? held) write) (else held)))
        (ahead (@/rest (cdr tape))))
    (cond ((= (at 3 action) "L") (cons (@/rest (car tape)) (@/onto (@/first (car tape)) (@/onto symbol ahead))))
          ((= (at 3 action) "R") (cons (@/onto symbol (car tape)) ahead))
          (else (cons (car tape) (@/onto symbol ahead))))))

(defun (@/take rule variables tapes)
  (let ((bound (if (= (length (cadr rule)) 5)
                   (dict-put variables ((at 4 (cadr rule)) (@/first (cdr (car tapes)))))
                   variables)))
    (list (car rule) bound (@/zip (lambda (action tape) (@/act action tape bound)) (cdr rule) tapes))))

; A rule that fits is taken, unless a narrower one fits too.
(defun (@/next state variables tapes)
  (let ((fitting (filter (lambda (rule) (@/all? @/fits? (cdr rule) tapes)) (cddr (at state @/states))))
        (hides? (lambda (narrow wide)
                  (and (@/all? @/covers? (cdr wide) (cdr narrow)) (not (@/all? @/covers? (cdr narrow) (cdr wide)))))))
    (map (lambda (rule) (@/take rule variables tapes))
         (filter (lambda (rule) (null? (filter (lambda (other) (hides? other rule)) fitting))) fitting))))

(defun (@/done? state variables tapes) (at 1 (at state @/states)))

; The word is on the first tape, and any others are blank.
(defun (@/accepts? word)
  (let ((@/notes null)
        (tapes (cons (cons null (string->list word)) (times (- (at 1 @/table) 1) (list (cons null null))))))
    (@/search (list (list 0 null tapes)) null 100000)))
