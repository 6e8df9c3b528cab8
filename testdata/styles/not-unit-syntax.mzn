% An address such as someone@example.org is no unit.
int: unit = 2; int: coord = 3; /* nor is @kg */
string: text = "int@kg /*@kg*/";
function int: delta(int: of_unit) = of_unit + coord;
int: 'a@b' = delta(unit);
constraint unit * coord = 6;
