array[1..3] of var 0..20: start;
array[1..3] of var 0..30: finish; %! unlinked-decisions "no constraint ties finish"
var 0..30: last = max(finish);
var 0..9: crew; var 0..9: spare; var 0..9: shown;
predicate staffed(var int: t) = t >= crew;

constraint forall(j in 1..3)(finish[j] <= 12 /\ staffed(start[j]));
constraint spare < crew /\ shown > 2;
solve maximize sum(start);
output ["\(shown)"];
