; The universal function on top of itself. The file below loads it, and then has its text as data, as printed by
;   tlc mexpr-env -e universal.mx
; That defines EVAL*, which evaluates a form with all of the evaluator's functions in scope.
(load "universal-star.lisp")

; The compiled EVAL interprets a call of THIRD.
(EVAL* '(THIRD (QUOTE (GROUND FIRST SECOND))))

; It interprets EVAL, which interprets a call of CONS.
(EVAL* '#,(m-expr "eval[(CONS (QUOTE UP) STAIRS);((STAIRS ONE FLOOR))]"))

; It interprets an EVAL that runs a recursive function.
(EVAL* '#,(m-expr "eval[((LABEL TOP (LAMBDA (FLOORS) \
                           (COND ((ATOM (CDR FLOORS)) (CAR FLOORS)) ((QUOTE T) (TOP (CDR FLOORS)))))) \
                         (QUOTE (CELLAR HALL ATTIC)));\
                        NIL]"))
