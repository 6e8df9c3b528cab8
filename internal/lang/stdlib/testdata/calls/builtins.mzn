include "globals.mzn";
include "units.mzn";

unit type place;
unit place: line;
unit place: file;
set of int@line: LINE;
set of int@file: FILE;
array[LINE, FILE] of var int@kg: grid;
array[LINE] of var int@kg: mass;
array[LINE] of int@kg: guess;
array[LINE] of var opt int@coord(s): time;
array[LINE] of var set of FILE: held;
var set of LINE: lines;
var set of FILE: files;
var opt int@kg: spare;
var int@kg: total;
var int@coord(s): moment;
var float@(m^2): area;
var float@m: side;
LINE: l;
FILE: f;

constraint total = sum(mass) + abs(total) + lb(total) + ub_array(mass);
constraint moment = sum(mass); % ERROR
constraint moment = abs(moment); % ERROR
constraint total in dom(total) /\ total in dom_array(grid);
constraint total in dom(moment); % ERROR
constraint side = sqrt(area) /\ area = pow(side, 2);
constraint area = sqrt(area); % ERROR
constraint side = exp(side); % ERROR
constraint total = sum(row(grid, l)) /\ mass = col(grid, f);
constraint total = sum(row(grid, f)); % ERROR
constraint l in index_set(mass) /\ f in index_set_2of2(grid);
constraint f in index_set_1of2(grid); % ERROR
constraint grid = array2d(LINE, FILE, array1d(grid));
constraint grid = array2d(FILE, LINE, array1d(grid)); % ERROR
constraint files = array_union(held) /\ f = min(files) /\ card(files) = card(lines);
constraint lines = array_intersect(held); % ERROR
constraint disjoint(files, held[l]) /\ all_disjoint(held) /\ partition_set(held, FILE);
constraint disjoint(files, lines); % ERROR
constraint partition_set(held, LINE); % ERROR
constraint occurs(spare) -> total = deopt(spare);
constraint absent(time[l]) \/ moment = deopt(time[l]);
constraint moment = deopt(spare); % ERROR
constraint total = (spare default total) /\ moment = max(time);
constraint total = (time[l] default total); % ERROR

solve :: seq_search([
  int_search(mass ++ [moment, total], first_fail, indomain_min),
  int_search(grid, input_order, indomain_max, complete),
  set_search([lines, files], input_order, indomain_min),
  float_search([area, side], 0.1, input_order, indomain_split),
  warm_start(mass, guess),
  warm_start([total, moment], [3@kg, 0@coord(s)]),
]) :: restart_luby(100) :: relax_and_reconstruct(mass ++ [moment], 80) minimize total;
