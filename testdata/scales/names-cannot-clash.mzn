include "units.mzn";
int@kg: mzu_1 = 3; int@kg: mzu_2 = 4; int@gram: mzu_x = 5;
array[1..2] of int@kg: kgs = [mzu_1, mzu_2];
array[1..2] of int@gram: grams = [mzu_1, mzu_2]; %= [3000, 4000]
array[1..2] of int@gram: whole = kgs; %= [3000, 4000]
function int: mzu_ceil(int: n) = 0;
int@kg: up = ceil(kg, mzu_x); %= 1
