include "units.mzn";
var int@minute: gap; var int@coord(minute): at; var int: open;
output ["\(max(open, gap)) \(max(open, at))"];
