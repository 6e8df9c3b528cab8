%? strict
include "globals.mzn";
enum T; int: n;
array[T] of var 0..n: s; array[T] of int: d;
constraint disjunctive(d, d) /\ cumulative(s, d, d, n) /\ sum(s) * n = n;
constraint among(s, {1}) = n * n;
