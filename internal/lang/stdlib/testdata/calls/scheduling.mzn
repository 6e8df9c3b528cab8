include "globals.mzn";
include "units.mzn";

enum TASK;
enum MACHINE;
array[TASK] of var int@coord(minute): start;
array[TASK] of var opt int@coord(minute): maybe;
array[TASK] of int@minute: length;
array[TASK] of int@hour: hours;
array[TASK] of int@kW: draw;
array[TASK] of var MACHINE: machine;
array[MACHINE] of int@kW: supply;
int@kW: grid;
int@MW: plant;
var opt int@coord(minute): begin;
var int@minute: whole;

constraint cumulative(start, length, draw, grid);
constraint cumulative(maybe, length, draw, grid);
constraint cumulative(start, hours, draw, plant);
constraint cumulative([start[t] | t in TASK], [length[t] | t in TASK], [1 | t in TASK], 2);
constraint cumulative(start, draw, length, grid); % ERROR
constraint cumulative(length, start, draw, grid); % ERROR
constraint cumulative(start, length, draw, whole); % ERROR
constraint cumulatives(start, length, draw, machine, supply, true);
constraint cumulatives(start, draw, length, machine, supply, true); % ERROR
constraint disjunctive(start, length);
constraint disjunctive_strict(maybe, hours);
constraint disjunctive(start, draw); % ERROR
constraint disjunctive(length, start); % ERROR
constraint disjunctive(start, start); % ERROR
constraint span(begin, whole, maybe, length);
constraint span(whole, whole, maybe, length); % ERROR
constraint alternative(begin, whole, maybe, length);
constraint alternative(begin, grid, maybe, length); % ERROR
constraint sliding_sum(0@kW, grid, 3@TASK, draw);
constraint sliding_sum(0@kW, whole, 3@TASK, draw); % ERROR
