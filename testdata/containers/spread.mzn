include "units.mzn";
int@kg: cap;
set of int: LOADS = 0..cap; %: kg
var LOADS: x; %: kg
var set of LOADS: some; %: kg
var opt int: maybe; %: kg
array[1..3] of int: items; %: kg
array[1..3] of set of int: groups; %: kg
array[LOADS] of bool: seen;
int: at; %: kg
int: assigned; %: kg
assigned = cap - 1;
constraint maybe = x /\ sum(items) <= x /\ x in groups[1] /\ seen[at];
array[i in LOADS] of var 0..i: below; %: kg
%? rejects seen[at] => seen[at * at]
