; The life of an order. Its events are the constants of Command, and Payment records.
(define order
  (automaton\1
    (placed
      ({= "CANCEL"} -> cancelled)
      ({(>> "pays-in-full?" $1)} -> screening))
    (screening
      ({= "APPROVE"} -> paid)
      ({= "CANCEL"} -> refund-due))
    (paid
      ({= "SHIP"} -> in-transit) {(>> "tell-customer" "your order is on its way")}
      ({= "CANCEL"} -> refund-due))
    (in-transit
      ({= "DELIVER"} -> delivered)
      ({= "RETURN"} -> refund-due))
    (refund-due
      ({= "REFUND"} -> cancelled) {(>> "tell-customer" "your money is on its way back")})
    (delivered ({#t} . accept))
    (cancelled ({#t} . reject))))
