% Of two names for one index set, that of most arrays is taken.

unit type node; unit type store;
int@node: n; int@store: n_stores;
set of int: DEPOT = 1..n - 1;
set of int: NODE = 1..n;
array[NODE] of int: a; array[NODE] of int: b; array[1..n_stores] of bool: open;
constraint forall(i in DEPOT)(a[i] > 0 \/ b[i] > 0);
% Open: a@a_value b@b_value
