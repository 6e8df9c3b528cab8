include "units.mzn";
var int@kg: x; var int@gram: y; bool: b;
constraint x + y >= 0 /\ x + y != 0.0 /\ x <= 5 /\ y <= 5 /\ x + y <= 100@gram;
constraint 100 >= x + y; %! ambiguous-scale "kg" "gram"
constraint x + y + 5 >= 0; %! ambiguous-scale
constraint x + 5 + y >= 0; %! ambiguous-scale
constraint max(x, y) <= 100; %! ambiguous-scale
constraint max([x, y, 7]) >= 0; %! ambiguous-scale
constraint x + y in 1..5; %! ambiguous-scale
constraint if b then x else y endif = 3; %! ambiguous-scale
constraint 2 * (x + y) <= 100; %! ambiguous-scale
constraint abs(x - y) <= 2 * 5; %! ambiguous-scale
int: cap; %! ambiguous-scale "cap"
constraint x + y <= cap;
int: both; %! ambiguous-scale "both"
constraint x <= both /\ y <= both;
int: only; %! assumed-scale "kg, but could be in gram"
constraint x <= only;
