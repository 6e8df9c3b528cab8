include "units.mzn";
float@(m^2): patch; int@(m^3): room; int@(m^2/s^2): swift;
float: side = sqrt(patch); %: m
var int: edge; %: m
constraint edge * edge * edge = room;
var int: pace; %: m s^-1
constraint pace * pace = swift;
var int: u; var int: v;
constraint u * u = v * v * v;
%? differ u v
