% The cast goes on the number and not on the switch, so the switch can be rewritten.
int: big; int: cap; int: due;
var int: load; var int: finish; var bool: heavy; var bool: late;
constraint load <= cap + big * (1 - heavy);
constraint finish <= due + big * (1 - late);
%? differ load finish
%? accepts (1 - heavy); => heavy;
%? accepts (1 - late); => late;
