% The irrigation in litres, half hours and cents, with every factor written out.
enum FIELD = {Maize, Beet, Onion};
set of int: TURN = 1..12;
array[FIELD] of float: square_metres = [15000.0, 8000.0, 4000.0];
array[FIELD] of float: millimetres = [9.0 + 4.8 / 4, 12.0 + 3.6 / 4, 14.0 + 2.4 / 4];  % one on a square metre is a litre
array[FIELD] of float: efficiency = [0.75, 0.8, 0.9];
array[FIELD] of int: litres = [25 * 1800, 25 * 1800, 15 * 1800];                       % in half an hour
array[FIELD] of float: lift = [32.0, 25.0, 18.0];
array[FIELD] of int: most = [6, 4, 4];
array[TURN] of float: cents_per_kwh = [21.0, 20.5, 16.0, 15.0, 9.5, 9.0, 8.0, 8.5, 12.0, 12.5, 19.0, 20.0];

array[FIELD] of int: least = [ceil(square_metres[f] * millimetres[f] / (litres[f] * efficiency[f])) | f in FIELD];
array[FIELD] of int: leached = [round(0.04 * litres[f]) | f in FIELD];
function int: price(FIELD: f, TURN: t) = round((cents_per_kwh[t] * 0.004 * lift[f] + 6.0) * litres[f] / 1000 * 1.07);

array[FIELD, TURN] of var bool: on;
array[FIELD] of var int: watered = [sum(t in TURN)(on[f, t]) | f in FIELD];
var int: taken = sum(f in FIELD)(litres[f] * watered[f]);
constraint forall(t in TURN)(sum(f in FIELD)(on[f, t]) <= 1);
constraint forall(f in FIELD)(watered[f] in least[f]..most[f]);
constraint taken <= 520000 /\ sum(f in FIELD)(leached[f] * watered[f]) <= 21000;

var int: bill = sum(f in FIELD, t in TURN)(price(f, t) * on[f, t]);
solve minimize bill;

output ["\(least) \(watered) \(leached) \(taken)\n", show_float(1, 2, fix(bill) / 100), " ", show_float(1, 1, 520 - fix(taken) / 1000), "\n"];
