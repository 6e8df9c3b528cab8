include "globals.mzn";
include "units.mzn";
array[1..2] of var (0..3)@coord(hour): start;
array[1..2] of int@minute: len = [90, 30];
var (0..3)@kg: w; %= 2
var (1000..1000)@gram: g;
constraint disjunctive(start, len) /\ start[1] < start[2];
constraint all_different([w, g]) /\ lex_less([g], [w]);
var int@coord(hour): last = max(start); %= 2
solve minimize (last - start[1])@!kg + w;
