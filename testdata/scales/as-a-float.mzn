include "units.mzn";
int@minute: ride = 90; int@(euro/hour): wage = 28; opt int@minute: pause = <>;
array[1..2] of int@minute: legs = [30, 15];
float@coord(celsius): room = 20.0;
any: hours = float(hour, ride); %: hour %= 1.5
any: same = float(minute, ride); %= 90.0
any: seconds = 2 * float(s, ride + 1@hour); %= 18000.0
any: pay = float(euro, wage * ride); %= 42.0
any: paused = float(hour, pause); %= <>
any: each = float(hour, legs); %= [0.5, 0.25]
any: share = float(1, 5@percent); %= 0.05
any: indoors = float(fahrenheit, room); %= 68.0
any: absolute = round(kelvin, room); %= 293
var 0..90@minute: wait;
constraint wait = 45@minute;
any: waited = float(hour, wait); %= 0.75
