include "globals.mzn";
include "units.mzn";

unit type label;
unit label: state;
unit label: shift;
enum MOOD;
enum MEAL;
int@state: states;
int@shift: shifts;
set of int@state: STATE = 1@state..states;
set of int@shift: SHIFT = 1@shift..shifts;
array[STATE, SHIFT] of int@state: step;
array[STATE, SHIFT] of int@dollar: wage;
array[1..7] of var SHIFT: roster;
array[1..7] of var int@kg: mass;
array[MOOD, MEAL] of opt MOOD: after;
array[1..7] of var MEAL: menu;
array[1..4, 1..2] of int: rows;
array[1..3] of float@kg: loads;
array[1..3] of float@dollar: prices;
var int@dollar: pay;
var float@kg: load;
var float@dollar: price;
STATE: first;

constraint table([pay, mass[1]], rows);
constraint table([roster[1], roster[2]], rows);
constraint regular(roster, states, shifts, step, first, STATE);
constraint regular(roster, states, SHIFT, step, first, {first});
constraint regular(menu, after, min(MOOD), MOOD);
constraint regular(roster, "1 2*");
constraint regular(roster, shifts, states, step, first, STATE); % ERROR
constraint regular(roster, states, states, step, first, STATE); % ERROR
constraint regular(roster, states, shifts, step, first, SHIFT); % ERROR
constraint regular(mass, states, shifts, step, first, STATE); % ERROR
constraint cost_regular(roster, states, shifts, step, first, STATE, wage, pay);
constraint cost_regular(roster, states, shifts, wage, first, STATE, step, pay); % ERROR
constraint cost_regular(mass, states, shifts, step, first, STATE, wage, pay); % ERROR
constraint piecewise_linear(load, price, loads, prices);
constraint piecewise_linear(load, price, prices, loads); % ERROR
