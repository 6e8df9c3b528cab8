int: max_weight;
int: travelTime;
int: far; % distance from home
int: unit_price;
var int: a; var int: b; var int: c; var int: d;
constraint a <= max_weight /\ b <= travelTime /\ c <= far /\ d <= unit_price;
%? unit a mass
%? unit b time
%? unit c distance
%? same d unit_price
