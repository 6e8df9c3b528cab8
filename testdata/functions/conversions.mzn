include "units.mzn";
int@kg: w = 2; int@gram: g = 5;
function int@gram: grams(int@gram: a) = a;
function int@gram: from_kg(int@kg: a) = a;
function int@$u: add(int@$u: a, int@$u: b) = a + b;
function int: open_add(int: a, int: b) = a + b;
function int: plus_global(int: a) = a + g;
function int@gram: total(array[int] of int@gram: xs) = sum(xs);
function int@gram: largest(set of int@gram: xs) = max(xs);
function int@($u*$v): times(int@$u: a, int@$v: b) = a * b;
function int@$u: cost(int@($u/$v): rate, int@$v: amount) = rate * amount;
int: a = grams(w); %: gram %= 2000
int: b = from_kg(w); %= 2000
int: c = add(w, g); %: gram %= 2005
int: d = add(g, w); %= 2005
int: e = open_add(w, g); %: gram %= 2005
int: f = open_add(w, w); %: kg %= 4
int@gram: h = add(w, w); %= 4000
int: i = total([w, w]); %= 4000
int: j = largest({w}); %= 2000
int: k = plus_global(g); %= 10
int@(gram*s): l = times(w, 3@s); %= 6000
int@cent: m = cost(3@(dollar/kg), w); %= 600
int: n = total(x in 1..2)(w); %= 4000
int: o = add(add(w, w), add(g, 1@tonne)); %= 1004005
