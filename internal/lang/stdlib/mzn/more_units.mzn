% Further units of `include "units.mzn"`. Their names give way to a fine count of the same name, so that
% adding one never changes what a model means. One whose factor is not whole is downcast to where the factor
% is, as a pound is to ounces, and never the other way.

unit 1: percent = (1/100)@1;
unit 1: permille = (1/1000)@1;
unit 1: ppm = (1/1000000)@1;

unit time: h = hour;
unit time: fortnight = 2@week;
unit time: quarter = 3@month;

unit distance: nautical_mile = 1852@m;
unit velocity: knot = nautical_mile/hour;

unit area: hectare = 10000@(m^2);
unit area: acre = 4840@(yard^2);
unit area: ha = hectare;

unit mass: ounce = (1/16)@pound;
unit mass: stone = 14@pound;
unit mass: kilotonne = 1000@tonne;
unit mass: megatonne = 1000@kilotonne;
unit mass: oz = ounce;
unit mass: kt = kilotonne;
unit mass: Mt = megatonne;

unit volume: hectolitre = 100@litre;
unit volume: kilolitre = 10@hectolitre;
unit volume: megalitre = 1000@kilolitre;
unit volume: cl = 10@ml;
unit volume: dl = 100@ml;
unit volume: gallon = 3785.411784@ml;
unit volume: quart = (1/4)@gallon;
unit volume: pint = (1/8)@gallon;
unit volume: barrel = 42@gallon;
unit volume: imperial_gallon = 4546.09@ml;
unit volume: imperial_pint = (1/8)@imperial_gallon;
unit volume: millilitre = ml;
unit volume: L = litre;
unit volume: gal = gallon;

unit type force;
unit force: newton;
unit force: kN = 1000@newton;
unit force: MN = 1000@kN;
unit force: kgf = 9.80665@newton;
unit force: lbf = 4.4482216152605@newton;
unit force: N = newton;

unit type pressure;
unit pressure: pascal;
unit pressure: hPa = 100@pascal;
unit pressure: kPa = 10@hPa;
unit pressure: bar = 100@kPa;
unit pressure: MPa = 10@bar;
unit pressure: GPa = 1000@MPa;
unit pressure: atm = 101325@pascal;
unit pressure: psi = (4.4482216152605/0.00064516)@pascal;
unit pressure: Pa = pascal;
unit pressure: mbar = hPa;

unit temperature: fahrenheit;
unit temperature: rankine = (5/9)@kelvin;

unit power: GW = 1000@MW;
unit power: TW = 1000@GW;
unit power: horsepower = 745.69987158227@watt;
unit power: W = watt;
unit power: hp = horsepower;

unit energy: MJ = MW*s;
unit energy: GJ = GW*s;
unit energy: TJ = TW*s;
unit energy: GWh = GW*hour;
unit energy: TWh = TW*hour;
unit energy: cal = (4184/1000)@joule;
unit energy: kcal = 4184@joule;
unit energy: BTU = 1055.05585262@joule;
unit energy: therm = 100000@BTU;
unit energy: J = joule;

unit data: TB = 1000@GB;
unit data: kbit = 1000@bit;
unit data: Mbit = 1000@kbit;
unit data: Gbit = 1000@Mbit;
