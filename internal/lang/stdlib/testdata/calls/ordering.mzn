include "globals.mzn";
include "units.mzn";

unit type place;
unit place: seat;
set of int@seat: SEAT;
array[SEAT] of var int@kg: mass;
array[SEAT] of var int@kg: other;
array[SEAT] of var int@coord(s): arrival;
array[SEAT] of var int@seat: order;
array[SEAT, SEAT] of var int@kg: grid;
array[1..2] of int@kg: ranks;
var int@seat: which;
var int@kg: most;
var int@coord(s): last;
int@kg: light;
int@s: soon;

constraint all_different(mass) /\ all_different(arrival) /\ all_different(grid);
constraint all_different(mass ++ other);
constraint all_different([most, last]); % ERROR
constraint all_different_except(mass, {light});
constraint all_different_except(mass, {soon}); % ERROR
constraint all_equal(mass) /\ increasing(arrival) /\ alldifferent_except_0(order);
constraint lex_less(mass, other) /\ lex2(grid);
constraint lex_lesseq([most, last], [mass[which], arrival[which]]);
constraint value_precede(light, light + light, mass);
constraint value_precede(light, soon, mass); % ERROR
constraint value_precede_chain(ranks, mass) /\ seq_precede_chain(order);
constraint value_precede_chain(ranks, order); % ERROR
constraint sort(mass, other) /\ other[which] = sort(mass)[1];
constraint sort(mass, arrival); % ERROR
constraint arg_sort(mass, order);
constraint arg_sort(order, mass); % ERROR
constraint which = arg_max(mass) /\ which = arg_min(arrival);
constraint most = arg_max(mass); % ERROR
constraint maximum(most, mass) /\ maximum(last, arrival);
constraint maximum(most, arrival); % ERROR
constraint last = max(arrival) /\ most = min(most, light);
constraint most = max(most, soon); % ERROR
constraint element(which, mass, most) /\ last = element(which, arrival);
constraint element(most, mass, which); % ERROR
constraint member(mass, most);
constraint member(mass, last); % ERROR
