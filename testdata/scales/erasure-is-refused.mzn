include "units.mzn";
set of int@kg: POSITIVE = 1..infinity;
array[1..1] of set of int@kg: allowed = [POSITIVE];
var 0..5000@gram: load;
constraint load in POSITIVE; %! cannot-convert "has no end"
constraint load in allowed[1] union {0@kg}; %! cannot-convert "has no end"
constraint load in 1@kg..infinity;
predicate within(set of int@kg: sizes) = load in sizes; %! cannot-convert "has no end"
constraint within(1..infinity);
var {1@gram} union {1@kg, 2@kg} intersect {2@kg}: picked; %! cannot-convert "group it alike"
array[1..2] of opt set of int@kg: offered;
array[1..2] of opt set of int@gram: taken = offered; %! cannot-convert "optional sets"
int@m: side;
var -side^2..5@(cm^2): balance; %! cannot-convert "group it alike"
var -(side^2)..5@(cm^2): bracketed;
constraint bracketed >= -side^2; %! old-grouping
any: wrong = float(kg, POSITIVE); %! cannot-convert "array of numbers"
