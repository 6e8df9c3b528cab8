include "units.mzn";
enum BAG = {A, B};
int@kg: a = 2; int@gram: g = 5;
array[0..1] of int@kg: kgs = array1d(0..1, [1, 2]);
array[BAG] of int@kg: bags = [3, 4];
set of int@kg: KGS = {1, 3};
array[int] of int@gram: listed = [a, g]; %= [2000, 5]
array[int] of int@gram: joined = bags ++ [g]; %= [3000, 4000, 5]
array[int] of int@gram: built = [k | k in kgs where k > g]; %= [1000, 2000]
array[0..1] of int@gram: whole = kgs;
int@gram: first = whole[0]; %= 1000
array[BAG] of int@gram: by_bag = bags;
int@gram: second = by_bag[B]; %= 4000
int@gram: cell = [| a, g | g, g |][1, 1]; %= 2000
int@gram: keyed = [A: a, B: g][A]; %= 2000
int@gram: summed = sum(kgs) + g; %= 3005
int@gram: each = sum(k in kgs)(k + g); %= 3010
array[int] of int@gram: slice = kgs[1..1]; %= [2000]
set of int@gram: members = KGS; %= {1000,3000}
set of int@gram: literal = {a, g}; %= {5,2000}
set of int@gram: united = KGS union {g}; %= {5,1000,3000}
set of int@gram: range = g..a; %= 5..2000
int@1: inside = bool2int(3000@gram in KGS); %= 1
int@1: outside = bool2int(2000@gram in KGS); %= 0
int@1: member = bool2int(a in {2000@gram}); %= 1
int@1: equal = bool2int(bags = [3000@gram, 4000@gram]); %= 1
array[1..2] of set of int@gram: sets = [KGS, {g}]; %= [{1000,3000}, 5..5]
array[1..1] of set of int@kg: heavy_sets = [KGS];
array[1..1] of set of int@gram: light_sets = heavy_sets; %= [{1000,3000}]
array[1..0] of int@kg: none = [];
array[int] of int@gram: still_none = none; %= []
var g..a: bounded; %: gram %= 2000
solve maximize bounded;
