% A night of irrigation: which field the one pump waters in each half hour.
include "units.mzn";
unit time: turn = 30@minute;

enum FIELD = {Maize, Beet, Onion};

% The fields.
array[FIELD] of float@hectare: size = [1.5, 0.8, 0.4];
array[FIELD] of float@mm: deficit = [9.0, 12.0, 14.0];
array[FIELD] of float@(mm/day): evaporation = [4.8, 3.6, 2.4];
array[FIELD] of float@percent: efficiency = [75.0, 80.0, 90.0];
array[FIELD] of opt float@percent: throttle = [<>, <>, 60.0];
array[FIELD] of float@m: lift = [32.0, 25.0, 18.0];
array[FIELD] of int@hour: longest = [3, 2, 2];

% The pump and the well.
float@(litre/s): flow = 25.0;
float@(Wh/(kilolitre*m)): effort = 4.0;
float@kilolitre: allowance = 520.0;
float@(gram/litre): nitrate = 0.04;
float@kg: nitrate_limit = 21.0;

% The night, and the price of power in it.
int@hour: night = 6;
int@turn: turns = night;
set of int: TURN = 1..turns;
array[TURN] of float@(euro/MWh): tariff = [210.0, 205.0, 160.0, 150.0, 95.0, 90.0, 80.0, 85.0, 120.0, 125.0, 190.0, 200.0];
float@(eurocent/kilolitre): water_fee = 6.0;
float@percent: vat = 7.0;

function float@litre: pumped(FIELD: f) = flow * throttle[f] * 1@turn;
function float: arriving(FIELD: f) = pumped(f) * efficiency[f];
function float@kWh: drawn(FIELD: f) = effort * pumped(f) * lift[f];

array[FIELD] of float@litre: needed = [size[f] * (deficit[f] + evaporation[f] * night) | f in FIELD];
array[FIELD] of int@turn: least = [ceil(turn, needed[f] / arriving(f) * 1@turn) | f in FIELD];

% A solver without floats can run the model if each rate is rounded first.
array[FIELD] of int@litre: volume = [round(litre, pumped(f)) | f in FIELD];
array[FIELD] of int@gram: leached = [round(gram, nitrate * pumped(f)) | f in FIELD];
array[FIELD, TURN] of int@eurocent: price =
  array2d(FIELD, TURN, [round(eurocent, (tariff[t] * drawn(f) + water_fee * pumped(f)) * (1 + vat)) | f in FIELD, t in TURN]);

array[FIELD, TURN] of var bool: on;
array[FIELD] of var 0..turns: watered;

constraint forall(t in TURN)(sum(f in FIELD)(on[f, t]) <= 1);
constraint forall(f in FIELD)(watered[f] = sum(t in TURN)(on[f, t]));
constraint forall(f in FIELD)(least[f] <= watered[f] /\ watered[f] <= longest[f]);

var int@litre: taken = sum(f in FIELD, t in TURN)(volume[f] * on[f, t]);
constraint taken <= floor(litre, allowance);
constraint sum(f in FIELD, t in TURN)(leached[f] * on[f, t]) <= floor(gram, nitrate_limit);

var int@eurocent: bill = sum(f in FIELD, t in TURN)(price[f, t] * on[f, t]);
solve minimize bill;

float@euro: due :: output_only = fix(bill);
float@kilolitre: left :: output_only = allowance - fix(taken);
output ["\(least) \(watered) \(leached) \(taken)\n", show_float(1, 2, due), " ", show_float(1, 1, left), "\n"];
