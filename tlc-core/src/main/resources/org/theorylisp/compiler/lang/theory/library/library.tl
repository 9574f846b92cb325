; The part of the library that is written in Theory Lisp. The rest is listed in Builtins.java and ScriptLibrary.java.
;
; A name that starts with ~ is private: it is a variable that no program can see, or the library's own
; version of a name that a program may define again. Builtins appear in call position only, where nothing
; can hide them. Each definition starts a line, and is read only when a program mentions it.

;;; util.tl
(define else #t)
(define zero? (lambda (~x) (= ~x 0)))
(define one? (lambda (~x) (= ~x 1)))
(define two? (lambda (~x) (= ~x 2)))
(define wrap (lambda (~f) (lambda [~f] () ~f)))
(define cur (lambda (~f) (lambda [~f] (~first) (lambda [~f ~first] (...) (~f ~first %va_args)))))

;;; collection.tl
(define cadr (lambda (~items) (car (cdr ~items))))
(define cddr (lambda (~items) (cdr (cdr ~items))))
(define zeros (lambda (~count) (~times (~require-count ~count "zeros") (list 0))))
(define ones (lambda (~count) (~times (~require-count ~count "ones") (list 1))))

;;; automata.tl
(define left-end (void))
(define blank null)
(define make-tape (lambda (...) (cons 1 (cons left-end (cons blank va_args)))))
(define make-tape-noblank (lambda (...) (cons 1 (cons left-end va_args))))
(define get-decision (lambda (~result) (car ~result)))
(define get-tapes (lambda (~result) (cdr ~result)))
(define get-head (lambda (~tape) (if (pair? (car ~tape)) (car (car ~tape)) (car ~tape))))
(define get-contents (lambda (~tape) (cdr ~tape)))

(define R (automaton\1 (move (~any? -> halt))))
(define L (automaton\1 (move (~any? <- halt))))
(define W (lambda (~symbol) (automaton\1 [~symbol] (write (~any? ~symbol halt)))))

(define blankOnR (automaton\1 (move:~R) (look (~blank? . halt) (~any? -> self))))
(define blankOnL (automaton\1 (move:~L) (look (~blank? . halt) (~any? <- self))))
(define nonBlankOnR (automaton\1 (move:~R) (look (~blank? -> self) (~any? . halt))))
(define nonBlankOnL (automaton\1 (move:~L) (look (~blank? <- self) (~any? . halt))))
(define onR
  (lambda (~goal) (automaton\1 [~goal] (move:~R) (look ((lambda (~s) (= ~s ~goal)) . halt) (~any? -> self)))))
(define onL
  (lambda (~goal) (automaton\1 [~goal] (move:~L) (look ((lambda (~s) (= ~s ~goal)) . halt) (~any? <- self)))))
(define nonR
  (lambda (~skip) (automaton\1 [~skip] (move:~R) (look ((lambda (~s) (= ~s ~skip)) -> self) (~any? . halt)))))
(define nonL
  (lambda (~skip) (automaton\1 [~skip] (move:~L) (look ((lambda (~s) (= ~s ~skip)) <- self) (~any? . halt)))))

(define P (automaton\0 (draw ((lambda () (begin (set! _rand_ (random)) #t)) halt))))
(define p (lambda (~weight) (if (< _rand_ ~weight) #t (begin (set! _rand_ (- _rand_ ~weight)) #f))))

;;; always
(define make-two-way-tape (lambda (...) (cons (list 0) va_args)))

;;; scripts
(define caar (lambda (~pair) (car (car ~pair))))
(define cdar (lambda (~pair) (cdr (car ~pair))))
(define caddr (lambda (~items) (car (cdr (cdr ~items)))))
(define cdddr (lambda (~items) (cdr (cdr (cdr ~items)))))
(define cadddr (lambda (~items) (car (cdr (cdr (cdr ~items))))))
(define hash-table-update!
  (lambda (~table ~key ~f ...) (~hash-table-set! ~table ~key (~f (~hash-table-ref ~table ~key %va_args)))))

;;; private
(define any? (lambda (~symbol) #t))
(define blank? (lambda (~symbol) (= ~symbol blank)))
