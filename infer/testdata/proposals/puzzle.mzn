% All numbers are of one kind.

var 0 .. 9: a; var 0 .. 9: b; var 0 .. 9: c;
constraint a != b /\ b != c /\ a > 0 /\ 10 * a + b = 3 * c;
% Open: a@digit b@digit c@digit
