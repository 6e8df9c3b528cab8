include "units.mzn";
int@kg: w = 2; int@s: t = 3;
function int: same(int: a) = a;
function int: per(int: a, int: b) = a div b;
function int: both(int: a, int: b) = same(a) * same(b);
function int: bumped(int: a) = a + 1;
function int: seven() = 7;
function array[int] of int: doubled(array[int] of int: xs) = [2 * x | x in xs];
function set of int: upto(int: n) = 1..n;
function tuple(int, int): swapped(int: a, int: b) = (b, a);
function any $T: first(array[int] of any $T: xs) = xs[1];
function int: local(int: a) = let { int: sq = a * a } in sq * a;
function int: down(int: a, int: n) = if n = 0 then a else down(a, n - 1) + a endif;
int: a = same(w); %: kg
int: b = same(t); %: s
int: c = per(w, t); %: kg s^-1
int: d = both(w, t); %: kg s
int: e = bumped(w) + seven(); %: kg
int: f = bumped(t) + seven(); %: s
int: g = sum(doubled([w])); %: kg
int: h = max(upto(t)); %: s
int: i = swapped(w, t).1; %: s
int: j = first([w]) * first([t]); %: kg s
int: k = local(t); %: s^3
int: l = down(w, t) * down(t, w); %: kg s
int: named = per(b: w, a: t); %: kg^-1 s
%? same same(a) same()
%? differ per(a) per(b) per()
