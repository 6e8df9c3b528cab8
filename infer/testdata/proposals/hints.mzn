% Each of these is too little by itself.

include "disjunctive.mzn";
unit type lorry; unit type time;
int@lorry: n; % number of lorries
array[1..n] of var int@coord(time): s; array[1..n] of int@time: d;
constraint disjunctive(s, d);
