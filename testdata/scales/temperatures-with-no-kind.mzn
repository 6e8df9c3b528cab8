include "units.mzn";
float@celsius: oven; float@celsius: room; float@fahrenheit: limit;
float@kelvin: absolute = oven; %! assumed-scale "no offset"
constraint oven <= limit; %! assumed-scale "no offset"
float@celsius: rise = oven - room;
float@kelvin: lift = rise;
constraint oven - room <= limit;
