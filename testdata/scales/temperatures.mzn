include "units.mzn";
float@coord(fahrenheit): chill = 41.0;
float@coord(celsius): store = chill; %= 5.0
float@coord(kelvin): absolute = store; %= 278.15
int@coord(celsius): room = 20;
float@coord(fahrenheit): indoors = room; %= 68.0
float@fahrenheit: gap = room - store; %= 27.0
float@kelvin: rise = room - chill; %= 15.0
float: warmer = 5.0@kelvin + store; %: celsius %= 10.0
float: copy = store;
float@coord(kelvin): copied = copy; %= 278.15
array[1..2] of opt float@coord(celsius): readings = [0.0, <>];
array[1..2] of opt float@coord(kelvin): logged = readings; %= [273.15, <>]
constraint absolute < room /\ chill in 4.0@celsius..6.0@celsius;
