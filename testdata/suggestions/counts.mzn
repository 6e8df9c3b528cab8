enum CRATE;
int: picks;
array[CRATE] of int: weight;
array[CRATE] of var 0..4: taken;
int: max_weight;
constraint sum(taken) <= picks /\ sum(c in CRATE)(taken[c] * weight[c]) <= max_weight;
%? unit picks CRATE
%? unit weight CRATE^-1 mass
%? rejects <= picks => <= max_weight
