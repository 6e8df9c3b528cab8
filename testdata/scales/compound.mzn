include "units.mzn";
unit distance: span = 22.5@cm;
int@(dollar/gram): price = 3;
int@(cent/kg): bulk = price; %= 300000
any: speeds = 1@(m/s) + 1@kph; %: hour^-1 m %= 4600
any: lengths = 1@mile + 1@km; %: mm %= 2609344
int@joule: work = 2@kWh; %= 7200000
int@(cm^2): patch = 2@(m^2); %= 20000
int@(1/hour): often = 2@(1/minute); %= 120
float@cm: hand = 2@span; %= 45.0
int@metre: spelt = 2@meter + 1@m; %= 3
int@coord(minute): noon = 12@coord(hour); %= 720
int@coord(minute): later = 12@coord(hour) + 5@minute; %= 725
int@minute: gap = noon - 11@coord(hour); %= 60
