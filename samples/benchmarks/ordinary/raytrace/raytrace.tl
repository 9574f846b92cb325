; Traces rays through a scene of shiny spheres, with shadows, and adds up the grey levels.
(define size 1100)

(defun (vec x y z) (list x y z))
(defun (vx v) (car v))
(defun (vy v) (cadr v))
(defun (vz v) (at 2 v))
(defun (add a b) (vec (+ (vx a) (vx b)) (+ (vy a) (vy b)) (+ (vz a) (vz b))))
(defun (sub a b) (vec (- (vx a) (vx b)) (- (vy a) (vy b)) (- (vz a) (vz b))))
(defun (scale k v) (vec (* k (vx v)) (* k (vy v)) (* k (vz v))))
(defun (dot a b) (+ (* (vx a) (vx b)) (* (vy a) (vy b)) (* (vz a) (vz b))))
(defun (unit v) (scale (/ 1 (sqrt (dot v v))) v))

(defun (make-sphere c r shine) (list c r shine))
(defun (centre sphere) (car sphere))
(defun (radius sphere) (cadr sphere))
(defun (shininess sphere) (at 2 sphere))

(define light (unit (vec 1.0 2.0 -1.0)))
(define scene
  (cons (make-sphere (vec 0.0 -1001.0 0.0) 1000.0 0.2)
        (map (lambda (i) (make-sphere (vec (* 1.5 (- (modulo i 4) 1.5)) -0.4 (+ 4.0 (* 1.5 (quotient i 4)))) 0.6 0.5))
             (range 0 12))))

; The distance along the ray, or #f.
(defun (intersect sphere origin direction)
  (let ((offset (sub (centre sphere) origin))
        (b (dot offset direction))
        (d (+ (- (* b b) (dot offset offset)) (* (radius sphere) (radius sphere)))))
    (if (< d 0) #f (let ((t (- b (sqrt d)))) (if (> t 0.0001) t #f)))))

; (distance . sphere), or null.
(defun (nearest origin direction)
  (fold (lambda (best sphere)
          (let ((t (intersect sphere origin direction)))
            (if (and (number? t) (or (null? best) (< t (car best)))) (cons t sphere) best)))
        null
        scene))

(defun (trace origin direction depth)
  (let ((hit (nearest origin direction)))
    (if (null? hit)
        0.3
        (let ((point (add origin (scale (car hit) direction)))
              (normal (unit (sub point (centre (cdr hit)))))
              (facing (dot normal light))
              (diffuse (if (and (> facing 0) (null? (nearest point light))) facing 0.0))
              (shine (shininess (cdr hit))))
          (if (zero? depth)
              diffuse
              (+ (* (- 1 shine) diffuse)
                 (* shine (trace point (sub direction (scale (* 2 (dot direction normal)) normal)) (- depth 1)))))))))

(defun (pixel x y)
  (let ((direction (unit (vec (- (/ (+ x 0.5) size) 0.5) (- 0.3 (/ (+ y 0.5) size)) 1.0))))
    (to-integer (* 255 (trace (vec 0.0 0.5 0.0) direction 4)))))

(defun (row-total y) (reduce + (map (lambda (x) (pixel x y)) (range 0 size))))

(println (reduce + (map row-total (range 0 size))))
