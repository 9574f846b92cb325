; bin/tlc runs this once after a build, to learn which classes belong in its class-data archive.
; It only has to touch the usual parts of the compiler and the runtime.
(include "library.tl")
(define-syntax twice (lambda (tokens) (let ((e (parse tokens))) (strcat "(begin " e " " e ")"))))
(define-syntax-rule (unless test body ...) (if test (void) (begin body ...)))
(define-constexpr limit 20)
(define total 0)
(defun (even? n) (if (= n 0) #t (odd? (- n 1))))
(defun (odd? n) (cond ((= n 0) #f) (else (even? (- n 1)))))
(defun (adder amount) {[amount] + amount})
(defun (depth) level)
(define eraser
  (automaton\1
    (go:R {(inc! total)} ({= 1} blank self) ({= blank} . back))
    (back:(onL left-end) ({#t} . accept))))
(let ((i 0) (level 1.5) (again (lambda (n) (if (< n limit) (again (+ n 1)) n))))
  (begin
    (while (< i 3) (twice (inc! i)))
    (unless (even? (again i)) (set! fresh 1))
    (println (map (adder (depth)) (list 1 1/2 %(range 0 3))) (depth))))
(try (error "caught") (catch (message) message))
(eraser (make-tape 1 1))
