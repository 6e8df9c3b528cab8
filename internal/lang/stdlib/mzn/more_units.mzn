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

unit power: GW = 1000@MW;
unit power: TW = 1000@GW;
unit power: W = watt;

unit energy: MJ = MW*s;
unit energy: GJ = GW*s;
unit energy: TJ = TW*s;
unit energy: GWh = GW*hour;
unit energy: TWh = TW*hour;
unit energy: cal = (4184/1000)@joule;
unit energy: kcal = 4184@joule;
unit energy: J = joule;

unit data: TB = 1000@GB;
unit data: kbit = 1000@bit;
unit data: Mbit = 1000@kbit;
unit data: Gbit = 1000@Mbit;
