; Finds the shortest solutions of scrambled fifteen puzzles by iterative deepening A*, with the Manhattan distance.
(defun (row place) (quotient place 4))
(defun (column place) (modulo place 4))
(defun (distance a b) (+ (abs (- (row a) (row b))) (abs (- (column a) (column b)))))

(define neighbours
  (list->vector (map (lambda (a) (filter (lambda (b) (= (distance a b) 1)) (range 0 16))) (range 0 16))))

; Tile n belongs in place n, and 0 is the gap.
(defun (slide! board place gap)
  (vector-set! board gap (vector-ref board place))
  (vector-set! board place 0))

(defun (estimate board)
  (fold (lambda (sum place)
          (let ((tile (vector-ref board place)))
            (if (zero? tile) sum (+ sum (distance tile place)))))
        0
        (range 0 16)))

(define visited 0)

(defun (solvable? board gap previous away budget)
  (inc! visited)
  (cond ((zero? away) #t)
        ((> away budget) #f)
        (else (try-moves board gap previous away budget (vector-ref neighbours gap)))))

(defun (try-moves board gap previous away budget places)
  (cond ((null? places) #f)
        ((= (car places) previous) (try-moves board gap previous away budget (cdr places)))
        (else
         (let* ((place (car places))
                (tile (vector-ref board place))
                (change (- (distance tile gap) (distance tile place))))
           (slide! board place gap)
           (let ((solved (solvable? board place gap (+ away change) (- budget 1))))
             (slide! board gap place)
             (or solved (try-moves board gap previous away budget (cdr places))))))))

(defun (shortest board gap)
  (let* ((away (estimate board)) (budget away))
    (while (not (solvable? board gap -1 away budget))
      (set! budget (+ budget 2)))
    budget))

(define seed 15)
(defun (choose items)
  (set! seed (modulo (* seed 48271) 2147483647))
  (list-ref items (modulo seed (length items))))

; Gives the place where the gap ends up.
(defun (scramble! board gap previous moves)
  (if (zero? moves)
      gap
      (let ((place (choose (filter (lambda (other) (!= other previous)) (vector-ref neighbours gap)))))
        (slide! board place gap)
        (scramble! board place gap (- moves 1)))))

(defun (puzzle number)
  (let ((board (list->vector (range 0 16))))
    (shortest board (scramble! board 0 -1 36))))

(define lengths (map puzzle (range 0 940)))
(println (fold + 0 lengths) " moves, at most " (max lengths) ", " visited " positions")
