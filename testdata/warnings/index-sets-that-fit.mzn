int: n; int: m; int: first; int: pairs; int: few; int: chosen; int: rows; int: slots;
1..n: part;
set of int: ITEM = 1..n;
set of int: PADDED = 0..n+1;
set of int: NODE = 1..n + 2*m;
set of ITEM: FRAGILE;
set of int: given;
enum KIND; enum ANY_KIND = Of(KIND) ++ {None};
array[ITEM] of var 0..n: next;
array[PADDED] of int: height;
array[NODE] of var NODE: route;
array[1..m] of int: room;
array[1..part] of int: a; array[1..pairs] of int: b; array[1..few] of int: c; array[1..chosen] of int: d;
array[FRAGILE] of int: care;
array[ANY_KIND] of int: fee;
array[1..rows] of int: table; array[1..slots] of var 0..1: used;
% Subsets, padding and sets that are built from others.
constraint forall(i in ITEM)(height[i-1] + height[i+1] >= height[next[i]] /\ next[next[i]] != i /\ route[i] > 0);
constraint forall(i in FRAGILE)(next[i] < care[i]) /\ forall(i in given)(next[i] > 0);
constraint forall(i in 1..first)(next[i] > 1) /\ next[first] > 2;
constraint forall(i in 1..part)(next[i] > a[i]);
constraint forall(k in 1..m)(route[n + k] <= room[k]);
constraint forall(k in KIND)(fee[Of(k)] > 0);
constraint forall(r in route)(route[r] != r);
array[1..few] of int: kept = [i | i in ITEM where height[i] > 0];
% The model says how they relate.
constraint assert(few <= n, "too many");
constraint forall(i in 1..few)(next[i] > c[i]);
constraint forall(i in 1..chosen where i <= n)(next[i] > d[i]);
constraint forall(p in 1..pairs)(next[2*p - 1] > b[p] /\ next[p] > 0);
% A habit.
constraint forall(s in 1..slots)(used[s] <= table[s]);
constraint exists(s in 1..slots)(used[s] < table[s]);
solve maximize sum(s in 1..slots)(used[s] * table[s]);
% Values that agree.
int: sides = 4; int: corners = 4;
array[1..sides] of var 0..9: edge; array[1..corners] of int: angle;
constraint forall(s in 1..sides)(edge[s] <= angle[s]);
% Arrays that a caller must make fit.
predicate below(array[int] of var int: x, array[int] of int: y) = forall(i in index_set(x))(x[i] < y[i]);
% A domain that is a quantity, and fields that have names.
int: most; enum AXIS = {X, Y};
array[AXIS] of int: extent; array[ITEM, 1..2] of int: place;
predicate small(0..most: k) = k < 9;
constraint forall(i in ITEM)(small(i) /\ place[i, X] <= extent[X]);

% A loop over the values of an array has as many turns as the array has places.
int: posts; int: grades;
array[1..grades] of int: pay; array[1..posts] of 1..grades: grade;
array[1..posts] of int: promoted = [g + 1 | g in grade];
