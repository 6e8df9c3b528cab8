include "units.mzn";
unit time: slot = 20@minute;
int@slot: first = 2; int@hour: shift = 1; int@slot: slots = 12;
array[1..slots] of int@1: rank = [i@!1 | i in 1..slots];

% A declaration keeps the meet, and still counts as whole in a range or a subscript.
int: last = first + shift; %: minute %= 100
int@slot: again = last; %= 5
int@1: direct = card(first..first + shift); %= 4
int@1: named = card(first..last); %= 4
int@1: fromOne = card(1..slots + shift); %= 15
int@1: joined = card((1..first) union (shift..2 * shift)); %= 6
int@1: picked = rank[first + shift]; %= 5
int@1: byName = rank[last]; %= 5
int@1: wrapped = rank[(first + shift) mod 4@slot]; %= 1
int@1: sliced = sum(rank[first..first + shift]); %= 14
int@1: next = sum(k in first..first + shift)(rank[k + 1]); %= 18
array[1..slots + shift] of var bool: longer;
constraint longer[slots];

function int@$t: finish(int@$t: start, int@$t: length) = start + length;
function int: middle(int: start, int: length) = (start + length) div 2;
function set of int: window(int: start, int: length) = start..start + length;
function int@1: width(int@$t: start, int@$t: length) = card(window(start, length));
function int@1: leading(array[int@$t] of int@1: xs, int@$t: length) = sum(k in 1..length)(xs[k]);
int: finishes = finish(first, shift); %: minute %= 100
int: halfway = middle(first, shift); %: minute %= 50
int@1: atFinish = rank[finish(first, shift)]; %= 5
int@1: wide = width(first, shift); %= 4
int@1: led = leading(rank, shift); %= 6

array[1..6] of int@1: plain = [1, 2, 3, 4, 5, 6];
function int@1: lookup(int@$t: start, int@$t: length) = plain[start + length];
int@1: atBare = plain[first + shift]; %= 5
int@1: lookedUp = lookup(first, shift); %= 5
