; Counts the ways to colour a map with four colours, by backtracking. The count is a list of digits, the lowest first.
(DEFINE (
  (NULL (LAMBDA (X) (COND ((ATOM X) (EQ X 'NIL)) ('T 'F))))

  (LOOKUP (LAMBDA (KEY PAIRS)
    (COND ((NULL PAIRS) 'NIL)
          ((EQ KEY (CAR (CAR PAIRS))) (CDR (CAR PAIRS)))
          ('T (LOOKUP KEY (CDR PAIRS))))))

  (INCREMENT (LAMBDA (DIGITS)
    (COND ((NULL DIGITS) '(1))
          ((EQ (CAR DIGITS) 9) (CONS 0 (INCREMENT (CDR DIGITS))))
          ('T (CONS (LOOKUP (CAR DIGITS) '((0 . 1) (1 . 2) (2 . 3) (3 . 4) (4 . 5) (5 . 6) (6 . 7) (7 . 8) (8 . 9)))
                    (CDR DIGITS))))))

  (REVERSE (LAMBDA (ITEMS DONE)
    (COND ((NULL ITEMS) DONE) ('T (REVERSE (CDR ITEMS) (CONS (CAR ITEMS) DONE))))))

  (CLASHES (LAMBDA (COLOUR NEIGHBOURS CHOSEN)
    (COND ((NULL NEIGHBOURS) 'F)
          ((EQ COLOUR (LOOKUP (CAR NEIGHBOURS) CHOSEN)) 'T)
          ('T (CLASHES COLOUR (CDR NEIGHBOURS) CHOSEN)))))

  (PAINT (LAMBDA (LANDS CHOSEN COUNT)
    (COND ((NULL LANDS) (INCREMENT COUNT))
          ('T (TRY '(RED GREEN BLUE YELLOW) LANDS CHOSEN COUNT)))))

  (TRY (LAMBDA (COLOURS LANDS CHOSEN COUNT)
    (COND ((NULL COLOURS) COUNT)
          ((CLASHES (CAR COLOURS) (CDR (CAR LANDS)) CHOSEN) (TRY (CDR COLOURS) LANDS CHOSEN COUNT))
          ('T (TRY (CDR COLOURS) LANDS CHOSEN
                   (PAINT (CDR LANDS) (CONS (CONS (CAR (CAR LANDS)) (CAR COLOURS)) CHOSEN) COUNT))))))))

; Each land, with those of its neighbours that come before it.
(REVERSE (PAINT '((PT) (ES PT) (FR ES) (BE FR) (LU FR BE) (DE FR BE LU) (NL BE DE) (CH FR DE) (IT FR CH)
                  (AT DE CH IT) (CZ DE AT) (PL DE CZ) (SK AT CZ PL) (HU AT SK) (SI IT AT HU) (HR HU SI)
                  (UA PL SK HU) (RO HU UA) (RS HU HR RO) (BA HR RS) (BG RO RS) (MD UA RO) (BY PL UA))
                'NIL 'NIL)
         'NIL)
