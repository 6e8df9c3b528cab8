include "units.mzn";
int@kg: heavy = 3; int@s: t = 1;
enum BASE = {A, B};
enum NODE = Depot(BASE) ++ Load(1..heavy) ++ {Nowhere} ++ _(1..2);
array[NODE] of int@m: far;
var NODE: at;
int: reach = far[Depot(A)] + far[Load(heavy)] + far[enum_next(Nowhere)]; %: m
constraint Depot^-1(at) = A \/ Load⁻¹(at) = heavy \/ to_enum(NODE, t) = at;
