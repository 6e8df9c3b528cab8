int: n; int: deadline; int: max_load;
array[1..n, 1..2] of int: data;
var int: finish; var int: load;
constraint finish <= deadline /\ load <= max_load;
constraint forall(i in 1..n)(data[i, 1] <= finish /\ data[i, 2] <= load);
%? differ finish load n
