unit type n_index;
int@n_index: n; int: budget;
array[1..n] of var bool: on;
var 0..n: c; % cost
constraint c <= budget /\ c >= 1 /\ on[n];
array[1..2] of int: both = [budget, n];
% Open: budget@worth c@worth both@worth
