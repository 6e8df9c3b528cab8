include "units.mzn";
int@kg: heavy; int@s: long; var int@kg: w; var int@s: t; int@gram: small; int@tonne: huge;
set of int: W = 1..heavy;
array[W, 1..long] of int@m: a;
array[1..5] of int@m: plain;
array[1..small] of bool: fine;
constraint a[w, t] > 0 /\ a[1, 2] > 0 /\ a[w + 1, t - 1] > 0;
constraint plain[w] = plain[t];
constraint a[t, t] > 0; %! unit-mismatch "expected \"kg\", but got \"s\""
constraint a[w, w] > 0; %! unit-mismatch
constraint a[huge, t] > 0; %! unit-mismatch
constraint a[small, t] > 0; %! unit-mismatch
constraint fine[w]; %! unit-mismatch
constraint sum(a[1..long, 1]) > 0; %! unit-mismatch
constraint forall(i in index_set_1of2(a))(a[1, i] > 0); %! unit-mismatch
constraint forall(i in index_set_2of2(a))(a[1, i] > 0);
constraint forall(i in index_set(fine))(i < t); %! unit-mismatch
constraint a[w, ..][w] > 0; %! unit-mismatch
constraint arg_max(a[.., 1]) = t; %! unit-mismatch
