int: setup_time; int: oven_time;
var int: a; var int: b;
constraint a <= setup_time /\ b <= oven_time;
%? differ a b
