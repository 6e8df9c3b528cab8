unit type n_index; unit type time;
int@n_index: n;
array[1..n] of var int@coord(time): t; % when it starts
array[1..n] of int@time: p;     % setup
array[1..n] of int@coord(time): arrival;
array[1..n] of var int@coord(time): u; % departure
var int@extent(time): makespan; int@time: delay;
predicate precedes(var int@coord($u): s1, int@$u: d1, var int@coord($u): s2) = s1 + d1 <= s2;
constraint forall(i in 1..n - 1)(t[i] + p[i] <= t[i + 1] /\ t[i] <= makespan /\ arrival[i] <= u[i]);
constraint delay <= makespan /\ u[1] <= makespan;
