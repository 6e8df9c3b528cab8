int: n; int: max_load; int: max_time;
array[1..n] of int: load; array[1..n] of int: span;
array[1..n] of var 0..1: take;
var int: carried = sum(i in 1..n)(take[i] * load[i]);
var int: taken = sum(i in 1..n)(take[i] * span[i]);
constraint carried <= max_load /\ taken <= max_time;
var int: objective = 10 * carried - taken;
solve maximize objective;
%? differ load span n
%? rejects taken <= max_time => taken <= max_load
