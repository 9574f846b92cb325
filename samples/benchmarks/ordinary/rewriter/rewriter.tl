; Rewrites arithmetic on Peano numerals to normal form, by matching terms against a list of rules.
; A term is a list of an operator and its operands. In a rule, a bare string is a variable.
(define zero (list "0"))
(defun (succ x) (list "s" x))
(defun (plus x y) (list "+" x y))
(defun (mult x y) (list "*" x y))
(defun (fact x) (list "!" x))

(define rules
  (list (cons (plus zero "y") "y")
        (cons (plus (succ "x") "y") (succ (plus "x" "y")))
        (cons (mult zero "y") zero)
        (cons (mult (succ "x") "y") (plus "y" (mult "x" "y")))
        (cons (fact zero) (succ zero))
        (cons (fact (succ "x")) (mult (succ "x") (fact "x")))))

; Gives the extended bindings, or #f.
(defun (match pattern term bindings)
  (cond ((string? pattern) (cons (cons pattern term) bindings))
        ((= (car pattern) (car term)) (match-all (cdr pattern) (cdr term) bindings))
        (else #f)))

(defun (match-all patterns terms bindings)
  (if (null? patterns)
      bindings
      (let ((extended (match (car patterns) (car terms) bindings)))
        (if (boolean? extended) #f (match-all (cdr patterns) (cdr terms) extended)))))

(define steps 0)

(defun (instantiate template bindings)
  (if (string? template)
      (dict-get bindings template)
      (rewrite (cons (car template) (map (lambda (part) (instantiate part bindings)) (cdr template))) rules)))

; The term's operands are in normal form already.
(defun (rewrite term candidates)
  (if (null? candidates)
      term
      (let ((rule (car candidates))
            (found (match (car rule) term null)))
        (if (boolean? found)
            (rewrite term (cdr candidates))
            (begin (inc! steps) (instantiate (cdr rule) found))))))

(defun (numeral n) (rep n succ zero))
(defun (value term) (if (= (car term) "0") 0 (+ 1 (value (cadr term)))))

(define total 0)
(let ((i 0))
  (while (< i 3100)
    (set! total (+ total (value (instantiate (plus (fact (numeral (modulo i 7))) (numeral 3)) null))))
    (inc! i)))
(println total " " steps)
