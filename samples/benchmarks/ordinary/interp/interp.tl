; An interpreter for a small functional language, with association lists as its environments.
(defun (lookup name env)
  (cond ((null? env) (error (strcat "unbound: " name)))
        ((= (car (car env)) name) (cdr (car env)))
        (else (lookup name (cdr env)))))

(defun (bind names vals env)
  (if (null? names) env (cons (cons (car names) (car vals)) (bind (cdr names) (cdr vals) env))))

(defun (evaluate e env)
  (cond ((number? e) e)
        ((string? e) (lookup e env))
        (else
          (let ((tag (car e)))
            (cond ((= tag "if") (evaluate (if (evaluate (at 1 e) env) (at 2 e) (at 3 e)) env))
                  ((= tag "fn") (list (at 1 e) (at 2 e) env))
                  ((= tag "let") (evaluate (at 3 e) (cons (cons (at 1 e) (evaluate (at 2 e) env)) env)))
                  ((= tag "call") (invoke (evaluate (at 1 e) env) (map (lambda (x) (evaluate x env)) (cddr e))))
                  (else (operate tag (evaluate (at 1 e) env) (evaluate (at 2 e) env))))))))

; A closure is (parameters body environment). It knows itself as "self".
(defun (invoke closure args)
  (evaluate (cadr closure) (bind (car closure) args (cons (cons "self" closure) (at 2 closure)))))

(defun (operate op a b)
  (cond ((= op "+") (+ a b))
        ((= op "-") (- a b))
        ((= op "*") (* a b))
        ((= op "mod") (modulo a b))
        ((= op "<") (< a b))
        (else (error (strcat "unknown operator: " op)))))

; The sum of gcd(i, limit) squared, for i up to 200.
(define program
  (list "let" "gcd"
        (list "fn" (list "a" "b") (list "if" (list "<" "b" 1) "a" (list "call" "self" "b" (list "mod" "a" "b"))))
        (list "let" "sum"
              (list "fn" (list "f" "n")
                    (list "if" (list "<" "n" 1) 0
                          (list "+" (list "call" "f" "n") (list "call" "self" "f" (list "-" "n" 1)))))
              (list "call" "sum"
                    (list "fn" (list "i") (list "let" "g" (list "call" "gcd" "i" "limit") (list "*" "g" "g")))
                    200))))

(println (fold (lambda (total limit) (+ total (evaluate program (list (cons "limit" limit))))) 0 (range 0 1400)))
