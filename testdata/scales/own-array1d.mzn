% This array1d does more than give an index set, so its result is converted and not its argument.
include "units.mzn";
function array[int] of int@kg: array1d(int@kg: tare, array[int] of int@kg: x) = [v + tare | v in x];
array[int] of int@gram: gross = array1d(1@kg, [2, 3]); %= [3000, 4000]
