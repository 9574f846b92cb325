; Counts the comments and the lines of code of a C source text, with a finite automaton that knows strings and both kinds of comment.
(define comments 0)
(define lines 0)
(define scan
  (automaton\1
    (code ({= "/"} -> slash) ({= "'"} -> quoted) ({= #"\n"} -> self) {(inc! lines)}
          ({= blank} . accept) ({else} -> self))
    (slash ({= "/"} -> line) {(inc! comments)} ({= "*"} -> block) {(inc! comments)} ({else} . code))
    (line ({= #"\n"} . code) ({= blank} . accept) ({else} -> self))
    (block ({= "*"} -> star) ({= blank} . reject) ({else} -> self))
    (star ({= "/"} -> code) ({else} . block))
    (quoted ({= "'"} -> code) ({= "\"} -> escape) ({= blank} . reject) ({else} -> self))
    (escape ({= blank} . reject) ({else} -> quoted))))

(define pieces
  (vector #"int total = 0;\n" #"total += a[i] / 2;\n" #"// add them up\n" "/* the * is no end */ "
          #"if (c == '/') return;\n" #"c = '\\'';\n" #"/** two\n * lines **/\n" #"while (i < n) i *= 3;\n"))
(define seed 9)
(defun (random-piece)
  (set! seed (modulo (* seed 48271) 2147483647))
  (vector-ref pieces (modulo seed (vector-length pieces))))
(define source (make-tape-noblank %(string->list (string-join (map (lambda (i) (random-piece)) (range 0 20000)) ""))))

(define accepted 0)
(for-each (lambda (i) (set! accepted (+ accepted (get-decision (scan source))))) (range 0 1500))
(println accepted " " comments " " lines)
