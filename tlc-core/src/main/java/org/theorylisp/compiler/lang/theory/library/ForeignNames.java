package org.theorylisp.compiler.lang.theory.library;

import org.jspecify.annotations.Nullable;

/** What Theory Lisp has in the place of names from Scheme and Common Lisp. */
final class ForeignNames {
    /** On each line, names, and after the bar what serves for them. */
    private static final String TABLE = """
            values define-values let-values call-with-values receive multiple-value-bind | a `list` of the values, or a record
            equal? eqv? equal eql eq equalp char=? string= | `=`
            string-append concatenate | `strcat`
            string-length | `strlen`
            substring subseq | (substr string from to)
            string-ref | (charat string index)
            list->string | (string-join list "")
            string-index string-search-forward search | `string-contains`
            string-null? | (= string "")
            string-trim-both string-strip | `string-trim`
            string-tokenize split-string | `string-split`
            char->integer char-code | (car (s2i character))
            integer->char code-char | `i2s`
            char-upcase char-downcase | `string-upcase` and `string-downcase`; a character is a string of length 1
            char? symbol? string->symbol symbol->string | strings, in the place of characters and symbols
            char-alphabetic? char-numeric? char-whitespace? | a comparison such as (string<=? "0" character)
            parse-integer read-from-string | `string->number`
            exact->inexact inexact float | (* 1.0 number)
            inexact->exact exact truncate | `to-integer`
            ceiling | `ceil`
            remainder mod rem | `modulo`, whose result has the sign of its dividend
            positive? negative? plusp minusp | a comparison with 0
            zerop evenp oddp | `zero?`, `even?` and `odd?`
            add1 sub1 incf decf | (+ number 1), or `inc!` and `dec!` on a variable
            square | (* number number)
            lcm | (quotient (* a b) (gcd a b))
            print princ write write-string write-line displayln printf | `display` or `println`, with `format` if need be
            terpri | (println)
            true | #t
            false | #f
            nil empty | `null` for the empty list, and #f for false
            empty? endp | `null?`
            atom atom? consp | `pair?`
            first second third rest | `car`, `cadr`, `caddr` and `cdr`
            nth list-index | `list-ref` for an item, and `indexof` for its place
            assq assv | `assoc`
            memq memv | `member`, or `list-contains` for a boolean
            mapcar mapc dolist | `map` or `for-each`
            foldl fold-left foldr fold-right | (fold f seed list), which goes from the left, or `reduce`
            remove remove-if remove-if-not | `filter`
            iota dotimes for loop | `range` with `for-each`, or `while`
            make-list | (times count (list item))
            list-sort sort! | (sort less? list)
            set-car! set-cdr! | a vector or a record, since a pair never changes
            setq setf | `set!`
            progn | `begin`
            funcall | a plain call, (f argument ...)
            letrec letrec* labels flet | `let`, whose lambdas can call themselves and each other
            unless | (when (not test) body ...)
            case match | `cond`
            defvar defparameter defconstant def | `define`
            defn | `defun`
            fn | `lambda`
            defmacro define-macro | `define-syntax-rule`
            defstruct define-struct struct | `define-record-type`
            vector-append | (list->vector (append (vector->list a) (vector->list b)))
            subvector | `vector-copy`
            make-array aref | `make-vector` and `vector-ref`
            make-hash make-equal-hash-table | `make-hash-table`
            gethash hash-ref hash-table-get | `hash-table-ref` or `hash-table-ref/default`
            hash-set! hash-table-put! puthash | `hash-table-set!`
            hash-table-contains? hash-has-key? | `hash-table-exists?`
            hash-table-count hash-count | `hash-table-size`
            maphash hash-table-for-each | `hash-table-walk`
            open-input-file call-with-input-file with-input-from-file with-open-file | `read-file`, `read-lines` or `for-each-line`
            open-output-file call-with-output-file with-output-to-file | `write-file` or `append-file`
            read-char | `getchar`
            eof-object? | `void?`
            current-error-port | `display-error`
            getenv | `get-environment-variable`
            raise throw guard with-exception-handler handler-case | `error`, and (try body (catch (message) handler))
            call/cc call-with-current-continuation | `error` and `try`, to leave early
            require import | (include "file")
            """;

    private ForeignNames() {}

    static @Nullable String counterpart(String name) {
        for (String line : TABLE.split("\n", -1)) {
            int bar = line.indexOf('|');
            if (bar >= 0 && (" " + line.substring(0, bar)).contains(" " + name + " ")) {
                return line.substring(bar + 2);
            }
        }
        return null;
    }
}
