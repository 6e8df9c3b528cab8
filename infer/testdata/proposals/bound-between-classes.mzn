unit type n_index; unit type vote; unit type field;
int@n_index: n; int@vote: goal;
array[1..n] of int@vote: votes; array[1..n] of int@field: fields;
array[1..n] of var bool: won;
var 0..max(fields)@!vote: gained; var int@field: land;
constraint gained = sum(i in 1..n)(votes[i] * won[i]) /\ gained >= goal;
constraint land = sum(i in 1..n)(fields[i] * won[i]) /\ land > 2;
