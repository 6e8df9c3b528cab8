include "disjunctive.mzn";
unit type job; unit type s_value; unit type time;
int@job: n_jobs; int@job: n_dummy_jobs; int: first_job;
array[1..n_jobs] of var 0..99@coord(s_value): s; array[1..n_jobs] of int@s_value: d;
array[1..n_dummy_jobs] of int@coord(s_value): s0; array[1..n_dummy_jobs] of int@s_value: d0;
int@time: delay; int@time: duration; int: wait;
constraint disjunctive(s ++ s0, d ++ d0) /\ delay > 0 /\ duration > 0 /\ wait > 0 /\ first_job > 0;
% Open: first_job@job wait@time
