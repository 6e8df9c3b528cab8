include "units.mzn";
var int@kg: w; var int@kg: box; int@1: k; var int@s: t; int: open;
constraint w mod box = w;
constraint w mod k = w;
constraint w mod 7 = box;
constraint w mod open = box;
constraint w mod t = box; %! unit-mismatch
constraint w mod k = k; %! unit-mismatch
