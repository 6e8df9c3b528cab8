include "units.mzn";
any: patch = 3@m^2; %! bad-unit
any: stated = 3@(m^2); %: m^2
any: squared = (3@m)^2; %: m^2
