unit type n_index; unit type worth;
int@n_index: n; int@worth: budget;
array[1..n] of var bool: on;
var 0..n@!worth: c; % cost
constraint c <= budget /\ c >= 1 /\ on[n];
array[1..2] of int@worth: both = [budget, n@!worth];
