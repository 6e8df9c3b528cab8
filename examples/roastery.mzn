% Fill a day at a coffee roastery. The units are written, and mzu converts between them.
% MiniZinc cannot read units, so solve it with: mzu run roastery.mzn
include "units.mzn";

enum BLEND = {House, Espresso, Decaf};

% For one bag.
array[BLEND] of int@(gram/BLEND): bag_weight = [500, 250, 250];
array[BLEND] of int@(minute/BLEND): work = [5, 4, 6];
array[BLEND] of int@(cent/BLEND): price = [1150, 750, 900];

int@kg: beans = 36;
int@hour: opening = 8;
int@(dollar/hour): wage = 19;

array[BLEND] of var (5..60)@BLEND: bags;

% A declaration with a definition needs no unit: busy is in minutes.
var int: busy = sum(b in BLEND)(work[b] * bags[b]);

% Going down in scale is exact, so mzu inserts the factors 1000 and 60 by itself.
constraint sum(b in BLEND)(bag_weight[b] * bags[b]) <= beans;
constraint busy <= opening;

% Going up has to say how to round: an hour that is begun is paid in full.
var int@hour: paid = ceil(hour, busy);

var int@cent: profit = sum(b in BLEND)(price[b] * bags[b]) - wage * paid;

solve maximize profit;
output ["bags \(bags), \(paid) hours paid, profit \(profit) cents\n"];
