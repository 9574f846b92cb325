; The FUNARG problem, and two cures for it.
(load "universal.mx")

; BOTH applies a function to the two halves of a pair. Each of the others passes it a function that mentions PAIR,
; which is also the name of one of BOTH's own parameters.
(DEFINE
 ((LIBRARY
   (LAMBDA ()
     '((BOTH . #,(m-expr "lambda[[fn;pair];cons[fn[car[pair]];fn[cdr[pair]]]]"))
       (QUOTED  LAMBDA (PAIR) (BOTH (QUOTE (LAMBDA (HALF) (CONS HALF PAIR))) (QUOTE (LEFT . RIGHT))))
       (WRAPPED LAMBDA (PAIR) (BOTH (FUNCTION (LAMBDA (HALF) (CONS HALF PAIR))) (QUOTE (LEFT . RIGHT))))
       (BARE    LAMBDA (PAIR) (BOTH (LAMBDA (HALF) (CONS HALF PAIR)) (QUOTE (LEFT . RIGHT)))))))))

; A quoted function runs in the scope of whoever calls it, so it finds BOTH's PAIR, and SOCKS is lost.
(EVAL '(QUOTED (QUOTE SOCKS)) (LIBRARY))

#!m-expr

# The first cure: FUNCTION packs a function with the scope in which it was written, and a call unpacks it.
# A new definition replaces the old one for the functions of universal.mx that call it.
enclose[fn;scope] = cons[FUNARG;cons[fn;cons[scope;NIL]]]

apply[fn;values;scope] =
  [atom[fn] -> named[fn;values;scope];
   eq[car[fn];FUNARG] -> apply[second[fn];values;third[fn]];
   T -> compound[fn;values;scope]]

operate[form;scope] =
  [eq[car[form];FUNCTION] -> enclose[second[form];scope];
   T -> apply[car[form];operands[cdr[form];scope];scope]]

eval[(WRAPPED (QUOTE SOCKS));library[]]

# The second cure needs no new word: the value of a LAMBDA form is a closure.
operate[form;scope] =
  [eq[car[form];LAMBDA] -> enclose[form;scope];
   T -> apply[car[form];operands[cdr[form];scope];scope]]

eval[(BARE (QUOTE SOCKS));library[]]
