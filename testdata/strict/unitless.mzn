include "units.mzn";
%? strict
int@kg: w; int: plain; var 0@kg..w: bounded; var bool: b; enum E; var E: e;
set of int@kg: W = 1@kg..w;
var W: member;
any: twice = 2 * w;
constraint bounded = w /\ member = twice /\ plain = 3 /\ plain * w = w /\ b * w = w;
constraint w = 3; %! unit-mismatch "expected \"kg\", but got \"1\""
constraint w = 0; %! unit-mismatch
constraint w = plain; %! unit-mismatch
constraint w = b; %! unit-mismatch
constraint w = card(W); %! unit-mismatch
constraint w + 1 > w; %! unit-mismatch
constraint max(w, 1) > w; %! unit-mismatch
constraint w in {1, 2}; %! unit-mismatch
int: copy = w; %! unit-mismatch
int@kg: literal = 3; %! unit-mismatch
var 0..w: range; %! unit-mismatch
function int: same(int: x) = x;
constraint same(w) > 0; %! unit-mismatch
array[W] of bool: seen;
constraint seen[1]; %! unit-mismatch
