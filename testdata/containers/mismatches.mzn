include "units.mzn";
int@kg: w; int@s: t; array[1..2] of int@kg: ws; array[1..2] of int@s: ts;
set of int@kg: W; set of int@s: T; var opt int@kg: ow; array[1..2, 1..2] of int@kg: grid;
any: listed = [w, t]; %! unit-mismatch
any: rows = [| w, w | w, t |]; %! unit-mismatch
any: keyed = [1: w, 2: t]; %! unit-mismatch
any: members = {w, t}; %! unit-mismatch
any: range = w..t; %! unit-mismatch
any: half = w..<t; %! unit-mismatch
any: joined = ws ++ ts; %! unit-mismatch
constraint ws = ts; %! unit-mismatch
constraint ws[1] = t; %! unit-mismatch
constraint ws[1..2] = ts; %! unit-mismatch
constraint grid[1, ..] = ts; %! unit-mismatch
constraint row(grid, 1) = ts; %! unit-mismatch
constraint col(grid, 1) = ts; %! unit-mismatch
constraint array1d(grid) = ts; %! unit-mismatch
constraint array2d(1..1, 1..2, ts) = grid; %! unit-mismatch
constraint reverse(ws) = ts; %! unit-mismatch
constraint sort(ws) = ts; %! unit-mismatch
constraint sort_by(ws, ts) = ts; %! unit-mismatch
constraint sum(ws) = t; %! unit-mismatch
constraint min(W) = t; %! unit-mismatch
constraint sum(W) = t; %! unit-mismatch
constraint lb_array(ws) = t; %! unit-mismatch
constraint dom_array(ws) = T; %! unit-mismatch
constraint array2set(ws) = T; %! unit-mismatch
constraint set2array(W) = ts; %! unit-mismatch
constraint array_union([W, W]) = T; %! unit-mismatch
constraint t in W; %! unit-mismatch
constraint t ∈ W; %! unit-mismatch
constraint t in ws; %! unit-mismatch
constraint W subset T; %! unit-mismatch
constraint W superset T; %! unit-mismatch
constraint card(W union T) > 0; %! unit-mismatch
constraint card(W intersect T) > 0; %! unit-mismatch
constraint card(W diff T) > 0; %! unit-mismatch
constraint card(W symdiff T) > 0; %! unit-mismatch
constraint forall(x in W)(x < t); %! unit-mismatch
constraint exists(x in ws)(x < t); %! unit-mismatch
constraint forall(x in W where x < t)(true); %! unit-mismatch
constraint forall(x in W, y = x + 1)(y < t); %! unit-mismatch
constraint sum(x in W)(x) = t; %! unit-mismatch
constraint {x | x in W} = T; %! unit-mismatch
constraint [i: ws[i] | i in 1..2] = ts; %! unit-mismatch
constraint deopt(ow) = t; %! unit-mismatch
constraint ow = t; %! unit-mismatch
constraint [ow, <>] = ts; %! unit-mismatch
constraint count(ws, t) > 0; %! unit-mismatch
constraint if w > 0 then ws else ts endif = ws; %! unit-mismatch
var W: inside = t; %! unit-mismatch
var (1..9)@kg: bounded = t; %! unit-mismatch
var set of W: subset_of = T; %! unit-mismatch
var w..t: between; %! unit-mismatch
var {w, t}: either; %! unit-mismatch
