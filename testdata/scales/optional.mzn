include "units.mzn";
opt int@kg: none = <>; opt int@kg: some = 2;
var opt (1..3)@kg: gone; var opt (1..3)@kg: here;
array[1..2] of var opt int@kg: both = [gone, here];
constraint absent(gone) /\ here = 3000@gram;
opt int@gram: a = none; %= <>
opt int@gram: b = some; %= 2000
var int@gram: c = let { var opt int@gram: local = gone } in local default 7; %= 7
var int@gram: d = deopt(here); %= 3000
array[1..2] of var opt int@gram: e = both;
var int@gram: g = 1@gram + sum(e); %= 3001
var int@gram: f = gone default 5@gram; %= 5
var int@gram: h = sum(both); %= 3000
int@gram: i = none + 5@gram; %= 5
var opt int@gram: j = none ~+ 5@gram; %= <>
array[1..2] of opt int@gram: k = [<>, some]; %= [<>, 2000]
