; A session is a letter for each thing that a visitor did: log in, view, add to the cart, pay, and log out.

; It starts by logging in, and ends by logging out.
(define complete
  (automaton\1
    (outside ({= "i"} -> inside))
    (inside  ({= "o"} -> left) ({!= blank} -> inside))
    (left    ({= blank} . accept))))

; The state in which it ends says how far the visitor got.
(define funnel
  (automaton\1
    (bounced   ({= blank} . reject) ({= "v"} -> browsed) ({#t} -> self))
    (browsed   ({= blank} . reject) ({= "a"} -> abandoned) ({#t} -> self))
    (abandoned ({= blank} . reject) ({= "p"} -> bought) ({#t} -> self))
    (bought    ({#t} . accept))))
