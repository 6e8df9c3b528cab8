include "disjunctive.mzn";
unit type n_index; unit type time;
int@n_index: n;
array[1..n] of var 0..99@coord(time): start; array[1..n] of int@time: duration;
array[1..n] of int@coord(time): r; % release
array[1..n] of int@time: lag;
array[1..n] of var int@extent(time): makespans;
constraint disjunctive(start, duration);
constraint forall(i in 1..n)(r[i] > 0 /\ lag[i] <= makespans[i] /\ r[i] + lag[i] <= 99);
constraint makespans[1] > 0;
int@extent(time): delay;
constraint delay <= start[1];
