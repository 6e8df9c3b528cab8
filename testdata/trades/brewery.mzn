% A week in a brewery: how many brews of each beer to make, and how to pack them.
include "units.mzn";
unit volume: keg = 50@litre;
unit volume: crate = 12@litre;
unit mass: sack = 25@kg;
unit time: shift = 8@hour;

enum BEER = {Pils, Stout, Wheat};

% Recipes, as the brewer keeps them.
array[BEER] of int@(kg/hectolitre): malt = [17, 24, 19];
array[BEER] of int@(gram/hectolitre): hops = [220, 150, 90];
array[BEER] of int@minute: mashing = [90, 75, 105];
array[BEER] of int@minute: boiling = [70, 90, 60];
array[BEER] of int@day: resting = [6, 4, 3];
array[BEER] of int@percent: loss = [8, 12, 10];

% The plant.
int@hectolitre: kettle = 4;
int@hour: rinsing = 1;
int@shift: staffed = 5;
int@1: tanks = 7;
int@week: horizon = 1;
int@(litre/minute): filler = 3;
int@shift: packing = 2;

% Stores and prices.
int@sack: malt_store = 30;
int@kg: hop_store = 6;
int@(euro/sack): malt_price = 21;
int@(eurocent/gram): hop_price = 3;
int@(euro/hour): wage = 24;
array[BEER] of int@(euro/keg): keg_price = [95, 120, 100];
array[BEER] of int@(eurocent/litre): bottle_price = [230, 270, 210];

% Orders.
array[BEER] of int@hectolitre: ordered = [6, 2, 3];
array[BEER] of int@crate: shelf = [20, 8, 12];

array[BEER] of var 0..6@1: brews;
array[BEER] of var 0..48@keg: kegs;
array[BEER] of var 0..40@crate: crates;

function var int: brewed(BEER: b) = brews[b] * kettle;
function var int: packed(BEER: b) = kegs[b] + crates[b];
predicate within(var int: used, int: most) = used <= most;

var int@kg: malt_used = sum(b in BEER)(malt[b] * brewed(b));
var int@gram: hops_used = sum(b in BEER)(hops[b] * brewed(b));
var int@minute: busy = sum(b in BEER)(brews[b] * (mashing[b] + boiling[b] + rinsing));

constraint within(malt_used, malt_store) /\ within(hops_used, hop_store) /\ within(busy, staffed);
constraint sum(b in BEER)(brews[b] * resting[b]) <= tanks * horizon;
constraint forall(b in BEER)(packed(b) <= brewed(b) * (1 - loss[b]));
constraint forall(b in BEER)(kegs[b] >= ordered[b] /\ crates[b] <= shelf[b]);
constraint sum(b in BEER)(packed(b)) <= filler * packing;

var int@eurocent: sales = sum(b in BEER)(keg_price[b] * kegs[b] + bottle_price[b] * crates[b]);
var int@sack: opened = ceil(sack, malt_used);
var int@hour: paid = ceil(hour, busy);
var int@eurocent: profit = sales - malt_price * opened - hop_price * hops_used - wage * paid;

solve :: int_search([brews[b] | b in BEER] ++ [crates[b] | b in BEER] ++ [kegs[b] | b in BEER], input_order, indomain_reverse_split) maximize profit;

output ["brews \(brews), kegs \(kegs), crates \(crates)\n", "\(opened) \(hops_used) \(busy) \(paid) \(profit)\n"];
