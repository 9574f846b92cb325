; A configuration is a sentential form. One is dropped if it has more than the word of what no production takes away.
(define @/productions (cdr (cddr @/table)))

(defun (@/terminals form)
  (length (filter (lambda (symbol) (not (list-contains (string->list (at 2 @/table)) symbol))) (string->list form))))

(define @/measures
  (filter (lambda (measure)
            (null? (filter (lambda (production) (> (measure (car production)) (measure (cadr production)))) @/productions)))
          (list strlen @/terminals)))

(defun (@/rewritten form left right)
  (map (lambda (from) (strcat (substr form 0 from) right (substr form (+ from (strlen left)) (strlen form))))
       (filter (lambda (from) (= (substr form from (+ from (strlen left))) left))
               (range 0 (+ (- (strlen form) (strlen left)) 1)))))

(defun (@/next form)
  (if (null? (filter (lambda (measure) (> (measure form) (measure @/input))) @/measures))
      (map list (append %(map (lambda (production) (@/rewritten form %production)) @/productions)))
      null))

(defun (@/done? form) (= form @/input))

(defun (@/accepts? @/input)
  (let ((@/notes null))
    (and (= (@/terminals @/input) (strlen @/input))
         (@/search (list (list (at 1 @/table))) null 100000))))
