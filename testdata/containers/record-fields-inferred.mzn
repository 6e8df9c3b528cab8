include "units.mzn";
int@kg: cap; int@s: limit;
type Job = record(int: load, int: span);
array[1..3] of Job: jobs;
record(int: a, tuple(int, float): b): nest;
tuple(var int, var int): pair;
any: copy = (cap, limit);
constraint forall(j in jobs)(j.load <= cap /\ j.span <= limit);
constraint pair = (limit, cap) /\ nest.a = cap /\ nest.b.1 = limit;
%? unit pair.1 s
%? unit pair.2 kg
%? unit nest.b.1 s
%? unit copy.2 s
%? unit Job.load kg
%? rejects j.load <= cap => j.span <= cap
