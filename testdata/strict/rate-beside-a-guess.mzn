% Only a word merges load with cap. Where all is written, the rate on 7 is too.
int: n;
int: cap;
var 0..cap: spare;
array[1..n] of var int: load;
var int: total = sum(i in 1..n where spare > 0)(load[i] * 7);
