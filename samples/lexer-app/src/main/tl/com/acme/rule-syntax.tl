; The tokens of a small language of alerting rules.

(define-constexpr digits "[0-9]+")

(define keyword (regex "alert|when|and|or|not"))
(define name (regex "[A-Za-z_]\w*(\.[A-Za-z_]\w*)*"))
(define number (regex (strcat digits "(\." digits ")?")))
(define duration (regex (strcat digits "(ms|s|m|h)")))
(define operator (regex "[<>=!]=|[-+*/<>()]"))

; In quotes, with a backslash before any character that stands for itself.
(define quoted (regex "\x22([^\x22\\\n]|\\.)*\x22"))

(define space (regex "\s+"))

; From /* to the first */. Any automaton can be a token, and this one is clearer as states.
(define comment
  (automaton\1
    (slash  ({= "/"} -> star))
    (star   ({= "*"} -> inside))
    (inside ({= "*"} -> close) (null? . reject) ({#t} -> self))
    (close  ({= "/"} -> done) ({= "*"} -> self) (null? . reject) ({#t} -> inside))
    (done   (null? . accept))))
