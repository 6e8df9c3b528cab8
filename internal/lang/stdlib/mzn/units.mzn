% The units that `include "units.mzn"` declares. Every factor is an exact integer, so each family is a tree
% whose root is its smallest unit. Families convert only as equal_units.mzn says.

% Months have no fixed length, so they form a family with years alone.
unit type time;
unit time: ms;
unit time: s = 1000@ms;
unit time: minute = 60@s;
unit time: hour = 60@minute;
unit time: day = 24@hour;
unit time: week = 7@day;
unit time: month;
unit time: year = 12@month;
unit time: millisecond = ms;
unit time: sec = s;
unit time: second = s;
unit time: min = minute;
unit time: hr = hour;

% A mile is a whole number of millimetres. Defined by them, it meets km at a size that solvers can hold.
unit type distance;
unit distance: um;
unit distance: mm = 1000@um;
unit distance: cm = 10@mm;
unit distance: m = 100@cm;
unit distance: km = 1000@m;
unit distance: inch = 25400@um;
unit distance: foot = 12@inch;
unit distance: yard = 3@foot;
unit distance: mile = 1609344@mm;
unit distance: metre = m;
unit distance: meter = m;
unit distance: kilometre = km;
unit distance: kilometer = km;
unit distance: ft = foot;

unit type area = distance^2;
unit type velocity = distance/time;
unit velocity: kph = km/hour;
unit velocity: mph = mile/hour;

unit type mass;
unit mass: ug;
unit mass: mg = 1000@ug;
unit mass: gram = 1000@mg;
unit mass: kg = 1000@gram;
unit mass: tonne = 1000@kg;
unit mass: pound = 453592370@ug;
unit mass: g = gram;
unit mass: kilogram = kg;
unit mass: lb = pound;

% Each currency is a family of its own.
unit type worth;
unit worth: cent;
unit worth: dollar = 100@cent;
unit worth: eurocent;
unit worth: euro = 100@eurocent;
unit worth: penny;
unit worth: sterling = 100@penny;
unit worth: yen;

% Volume is not distance^3, or a strict check would refuse litre/km as two scales of distance.
unit type volume;
unit volume: ml;
unit volume: litre = 1000@ml;
unit volume: liter = litre;

unit type power;
unit power: watt;
unit power: kW = 1000@watt;
unit power: MW = 1000@kW;

unit type energy = power*time;
unit energy: joule = watt*s;
unit energy: kJ = kW*s;
unit energy: Wh = watt*hour;
unit energy: kWh = kW*hour;
unit energy: MWh = MW*hour;

unit type data;
unit data: bit;
unit data: byte = 8@bit;
unit data: kB = 1000@byte;
unit data: MB = 1000@kB;
unit data: GB = 1000@MB;

% No exact factor leads from degrees to radians.
unit type angle;
unit angle: degree;
unit angle: radian;
unit angle: deg = degree;
unit angle: rad = radian;

% Each temperature scale has a zero of its own, and so is a family.
unit type temperature;
unit temperature: kelvin;
unit temperature: celsius;
