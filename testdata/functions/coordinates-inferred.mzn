include "globals.mzn";
predicate before(var int: s, var int: d, var int: t) = s + d <= t;
array[1..2] of var 0..9: at; array[1..2] of int: len;
constraint disjunctive(at, len) /\ before(at[1], len[1], at[2]);
%? coord at before(s) before(t)
%? delta len before(d)
%? rejects before(at[1], len[1], => before(len[1], at[1],
