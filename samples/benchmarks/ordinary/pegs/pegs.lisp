; Counts the ways to win peg solitaire on a triangle of fifteen holes, in a decimal counter that is a list of digits.
(DEFINE (
  (NULL (LAMBDA (X) (EQ X 'NIL)))
  (CADR (LAMBDA (X) (CAR (CDR X))))
  (CADDR (LAMBDA (X) (CAR (CDR (CDR X)))))

  (MEMBER (LAMBDA (X ITEMS)
    (COND ((NULL ITEMS) 'F)
          ((EQ X (CAR ITEMS)) 'T)
          ('T (MEMBER X (CDR ITEMS))))))

  (REMOVE (LAMBDA (X ITEMS)
    (COND ((EQ X (CAR ITEMS)) (CDR ITEMS))
          ('T (CONS (CAR ITEMS) (REMOVE X (CDR ITEMS)))))))

  (REVERSE (LAMBDA (ITEMS DONE)
    (COND ((NULL ITEMS) DONE)
          ('T (REVERSE (CDR ITEMS) (CONS (CAR ITEMS) DONE))))))

  (AFTER (LAMBDA (X ITEMS)
    (COND ((EQ X (CAR ITEMS)) (CADR ITEMS))
          ('T (AFTER X (CDR ITEMS))))))

  ; The lowest digit comes first.
  (ADD1 (LAMBDA (DIGITS)
    (COND ((NULL DIGITS) '(1))
          ((EQ (CAR DIGITS) 9) (CONS 0 (ADD1 (CDR DIGITS))))
          ('T (CONS (AFTER (CAR DIGITS) '(0 1 2 3 4 5 6 7 8 9)) (CDR DIGITS))))))

  (HOLES (LAMBDA () '(A1 B1 B2 C1 C2 C3 D1 D2 D3 D4 E1 E2 E3 E4 E5)))

  (LINES (LAMBDA ()
    '((A1 B1 C1) (B1 C1 D1) (C1 D1 E1) (B2 C2 D2) (C2 D2 E2) (C3 D3 E3)
      (A1 B2 C3) (B2 C3 D4) (C3 D4 E5) (B1 C2 D3) (C2 D3 E4) (C1 D2 E3)
      (C1 C2 C3) (D1 D2 D3) (D2 D3 D4) (E1 E2 E3) (E2 E3 E4) (E3 E4 E5))))

  (JUMP (LAMBDA (FROM OVER TO PEGS) (CONS TO (REMOVE FROM (REMOVE OVER PEGS)))))

  (WINS (LAMBDA (PEGS COUNT)
    (COND ((NULL (CDR PEGS)) (ADD1 COUNT))
          ('T (TRYALL (LINES) PEGS COUNT)))))

  (TRYALL (LAMBDA (ROWS PEGS COUNT)
    (COND ((NULL ROWS) COUNT)
          ('T (TRYALL (CDR ROWS) PEGS
                      (TRY (CAR (CAR ROWS)) (CADR (CAR ROWS)) (CADDR (CAR ROWS)) PEGS COUNT))))))

  (TRY (LAMBDA (ONE MIDDLE OTHER PEGS COUNT)
    (COND ((MEMBER MIDDLE PEGS)
           (COND ((MEMBER ONE PEGS)
                  (COND ((MEMBER OTHER PEGS) COUNT)
                        ('T (WINS (JUMP ONE MIDDLE OTHER PEGS) COUNT))))
                 ((MEMBER OTHER PEGS) (WINS (JUMP OTHER MIDDLE ONE PEGS) COUNT))
                 ('T COUNT)))
          ('T COUNT))))

  (SURVEY (LAMBDA (STARTS)
    (COND ((NULL STARTS) 'NIL)
          ('T (CONS (CONS (CAR STARTS) (REVERSE (WINS (REMOVE (CAR STARTS) (HOLES)) '(0)) 'NIL))
                    (SURVEY (CDR STARTS)))))))))

(SURVEY '(A1 B1 C1 C2))
