include "globals.mzn";
int: n;
array[1..n] of int: d; array[1..n] of int: w;
array[1..n] of var 0..99: s;
constraint disjunctive(s, d);
constraint forall(i in 2..n)(s[i - 1] + d[i - 1] <= s[i]);
solve minimize sum(i in 1..n)(w[i] * s[i]);
%? coord s
%? casts 1
