include "globals.mzn";
include "units.mzn";
enum ITEM;
array[i of ITEM] of int@(kg/i): weight; array[i of ITEM] of int@(dollar/i): worth;
array[i of ITEM] of var int@i: packed;
var int@kg: load; var int@dollar: gain;
constraint knapsack(weight, worth, packed, load, gain);
constraint knapsack(worth, weight, packed, gain, gain); %! unit-mismatch
constraint all_different(packed); %! fine-count
