include "units.mzn";
int@kg: w;
function int@$u: fine(int@$u: a) = 2 * a + 1;
function int@($u^2): square(int@$u: a) = let { int: b = a } in a * b;
function int@$u: calls(int@$u: a) = fine(a) + square(a) div a;
function int@$u: gap(int@coord($u): a, int@coord($u): b) = a - b;
function int@$u: partly(int@$u: a, int: b) = a + b;
function int@$u: global(int@$u: a) = a + w; %! unit-mismatch "$u" "kg"
function int@$u: fixed(int@$u: a) = 1@kg; %! unit-mismatch
function int@$v: other(int@$u: a, int@$v: b) = a; %! unit-mismatch
function int@$$E: counted(set of $$E: s, int@$$F: n) = n; %! unit-mismatch
function int@$u: point(int@coord($u): a) = a; %! coordinate
predicate plain(int@$u: a, int@1: b) = a = b; %! unit-mismatch
constraint square(w) = w; %! unit-mismatch
constraint gap(w, w) > 0; %! coordinate
constraint partly(w, 1@s) > 0; %! unit-mismatch
