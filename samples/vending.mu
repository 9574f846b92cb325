; A vending machine. The prices are facts, the dialogue is actions, and the tests play the customer.
;   tlc run vending.mu
;   tlc test vending.mu

(costs tea 40)
(costs soup 65)

(defexpr (action2 :name :a :b)
  (with [(let :x :a) (let :y :b)] (>> :name :x :y)))

(defun price [item]
  (with [(let :item item) (where (costs :item :cents))] :cents))

; Takes coins until they are enough, and gives what is over.
(defun collect [owed]
  (if (action2 <= owed 0)
    (- 0 owed)
    (collect (- owed (>> coin)))))

; Sells one item, and gives the change.
(defun sell [item]
  (let [change (collect (price item))]
    (with [(let :item item)] (>> drop :item))
    change))

(defun coins [cents sizes]
  (if (empty? sizes)
    (list)
    (let [size (first sizes)]
      (with [(let :count (action2 div cents size))
             (let :size size)
             (let :smaller (coins (action2 mod cents size) (rest sizes)))]
        (quote ([:count x :size] :smaller ...))))))

(price (quote soup))
(coins (- 100 (price (quote soup))) (seq (quote [20 10 5])))

(ex/test-expr prices-need-no-action (price (quote tea)) 40 t/pure)

(ex/test-expr one-coin-buys-tea (sell (quote tea)) 10
  (t/sequential (<= 40 0) false
                (coin) 50
                (- 40 50) -10
                (<= -10 0) true
                (- 0 -10) 10
                (drop tea) ()))
