include "units.mzn";
int@kg: w; int@s: t; int@gram: g;
predicate below(int: a, int: b) = a < b;
predicate heavy(int@kg: a, int@s: after = 3) = true;
predicate wrong_default(int@kg: a = t) = true; %! unit-mismatch
predicate open_default(int: a, int: b = w) = a < b;
test alike(int@$u: a, int@$u: b);
function int@kg: wrong_result() = t; %! unit-mismatch
function int: at(array[int] of int: xs, int: i) = xs[i];
annotation hint(int@kg: a);
array[1..w] of int@m: table;
constraint below(w, w) /\ below(t, 3) /\ below(w, g) /\ heavy(3) /\ heavy(w, t) /\ heavy(after: t, a: w);
constraint below(w, t); %! unit-mismatch
constraint w `below` t; %! unit-mismatch
constraint heavy(t); %! unit-mismatch "expected \"kg\", but got \"s\""
constraint heavy(g); %! unit-mismatch
constraint heavy(w, w); %! unit-mismatch
constraint heavy(w, after: w); %! unit-mismatch
constraint alike(w, t); %! unit-mismatch
constraint open_default(t); %! unit-mismatch
constraint at(table, w) = t; %! unit-mismatch
constraint at(table, t) > 0; %! unit-mismatch
solve :: hint(t) satisfy; %! unit-mismatch
