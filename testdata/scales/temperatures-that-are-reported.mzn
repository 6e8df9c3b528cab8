include "units.mzn";
unit temperature: reaumur = (5/4)@celsius;
unit temperature: tenth = (1/10)@celsius;
float@coord(reaumur): brew; float@coord(tenth): probe; float@reaumur: rise;
float@coord(celsius): mash = brew; %! unchecked-scale "reaumur"
float@coord(celsius): sensed = probe;
float@celsius: risen = rise;
int@coord(celsius): whole;
int@coord(kelvin): absolute = whole; %! cannot-convert "float"
var 0.0..90.0@celsius: water; var 0.0..400.0@kelvin: limit;
constraint water <= limit; %! cannot-convert "a temperature or a difference"
