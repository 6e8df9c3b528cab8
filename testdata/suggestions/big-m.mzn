int: big; int: cap; int: due;
var int: load; var int: finish; var 0..1: off;
constraint load <= cap + big * off;
constraint finish <= due + big * off;
%? same load cap
%? same finish due
%? differ load finish
