include "globals.mzn";
include "units.mzn";
int@kg: w; int@s: t;
array[1..w] of var 1..t: a; array[1..t] of var 1..w: b;
array[1..3@kg] of bool: pinned; array[int@s] of bool: data;
constraint inverse(a, b) /\ pinned[w] /\ data[t] /\ b[a[w]] = w;
array[1..t] of var int: copy = a; %! unit-mismatch
constraint index_set(a) = index_set(b); %! unit-mismatch
constraint circuit(a); %! unit-mismatch
constraint a[a[w]] = t; %! unit-mismatch
constraint pinned[t]; %! unit-mismatch
constraint data[w]; %! unit-mismatch
