include "units.mzn";
int@kg: a = 2; int@gram: g = 5;
output ["\(a + g) \(a) " ++ show([a, g]) ++ " \(ceil(kg, g))"];
%? prints 2005 2 [2000, 5] 1
