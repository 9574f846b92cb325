(automaton\1
  (right ({= 1} -> self) ({= 2} <- left) ({= 3} 1 self) ({= blank} . halt))
  (left ({= 1} -> right) ({#t} 2 right)))
