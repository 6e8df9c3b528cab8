% With no word to go by, a weight still keeps its term apart.

unit type number; unit type u_value;
var 0..99@number: a; var 0..99@u_value: u;
constraint a > 1 /\ a != 3 /\ a < 50 /\ a != 7 /\ a != 9;
constraint u > 1 /\ u != 3 /\ u < 50 /\ u != 7 /\ u != 9;
solve minimize a + 2@(number/u_value) * u;
