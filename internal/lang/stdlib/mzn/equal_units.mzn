% What the first units of some families are equal to. Each stays a family of its own, so that litre/km is not
% read as an area, and these serve only where two units would not fit otherwise. None may rest on another.

unit volume: ml = cm^3;
unit power: watt = kg*m^2/s^3;
unit force: newton = kg*m/s^2;
unit pressure: pascal = kg/(m*s^2);
unit temperature: celsius = kelvin;
unit temperature: fahrenheit = (5/9)@kelvin;
