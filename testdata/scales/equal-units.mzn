include "units.mzn";
unit volume: cube = m^3;
float@m: side = 2.0; float@newton: pull = 10.0;
float@litre: tank = side * side * side; %= 8000.0
float@cube: again = tank; %= 8.0
int@(m^3): vats = 2;
int@litre: both = vats + 5@litre; %= 2005
float@joule: work = pull * side; %= 20.0
float@kWh: lifted = 1000.0@kg * 10.0@(m/s^2) * 360.0@m; %= 1.0
float@bar: load = 200.0@kN / (side * side); %= 0.5
float@gallon: drum = 1@barrel; %= 42.0
float@(euro/litre): price = 2.0;
float: bill = price * again; %: euro %= 16000.0
float: full = 2000.0@litre / again; %: 1 %= 0.25

% Neither a consumption nor its unit is taken for an area.
float@(litre/(100*km)): thirst = 6.0;
float: fuel = thirst * 250.0@km; %: litre %= 15.0
float: economy = tank / 4.0@km; %: km^-1 litre %= 2000.0
int@(1000*euro): grant = 3;
int@euro: granted = grant; %= 3000
