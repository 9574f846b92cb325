; Arithmetic on lists of bits, the lowest first: the total length of the Collatz sequences of 1 to a limit.
(DEFINE (
  (NULL (LAMBDA (X) (COND ((ATOM X) (EQ X 'NIL)) ('T 'F))))

  (SUCC (LAMBDA (N)
    (COND ((NULL N) '(I))
          ((EQ (CAR N) 'O) (CONS 'I (CDR N)))
          ('T (CONS 'O (SUCC (CDR N)))))))

  (FLIP (LAMBDA (BIT) (COND ((EQ BIT 'O) 'I) ('T 'O))))

  (ADD (LAMBDA (A B CARRY)
    (COND ((NULL A) (COND ((EQ CARRY 'I) (SUCC B)) ('T B)))
          ((NULL B) (ADD B A CARRY))
          ((EQ (CAR A) (CAR B)) (CONS CARRY (ADD (CDR A) (CDR B) (CAR A))))
          ('T (CONS (FLIP CARRY) (ADD (CDR A) (CDR B) CARRY))))))

  (SAME (LAMBDA (A B)
    (COND ((NULL A) (NULL B))
          ((NULL B) 'F)
          ((EQ (CAR A) (CAR B)) (SAME (CDR A) (CDR B)))
          ('T 'F))))

  (STEPS (LAMBDA (N COUNT)
    (COND ((SAME N '(I)) COUNT)
          ((EQ (CAR N) 'O) (STEPS (CDR N) (SUCC COUNT)))
          ('T (STEPS (ADD N (CONS 'O N) 'I) (SUCC COUNT))))))

  (LENGTH (LAMBDA (N) (STEPS N 'NIL)))

  (SUM (LAMBDA (FN N LIMIT TOTAL)
    (COND ((SAME N LIMIT) TOTAL)
          ('T (SUM FN (SUCC N) LIMIT (ADD TOTAL (FN N) 'O))))))))

(SUM LENGTH '(I) '(O O O O I I I O I O O O I O O O I) 'NIL)
