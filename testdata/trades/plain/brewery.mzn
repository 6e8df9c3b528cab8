% The brewery in litres, grams, minutes and cents, with every factor written out.
enum BEER = {Pils, Stout, Wheat};
array[BEER] of int: malt_per_brew = [17 * 4, 24 * 4, 19 * 4];        % kg
array[BEER] of int: hops_per_brew = [220 * 4, 150 * 4, 90 * 4];      % grams
array[BEER] of int: minutes_per_brew = [90 + 70 + 60, 75 + 90 + 60, 105 + 60 + 60];
array[BEER] of int: tank_days = [6, 4, 3];
array[BEER] of int: litres_per_brew = [368, 352, 360];               % after the loss
array[BEER] of int: cents_per_keg = [9500, 12000, 10000];
array[BEER] of int: cents_per_crate = [230 * 12, 270 * 12, 210 * 12];
array[BEER] of int: least_kegs = [12, 4, 6];
array[BEER] of int: most_crates = [20, 8, 12];

array[BEER] of var 0..6: brews;
array[BEER] of var 0..48: kegs;
array[BEER] of var 0..40: crates;
var int: malt_used = sum(b in BEER)(malt_per_brew[b] * brews[b]);
var int: hops_used = sum(b in BEER)(hops_per_brew[b] * brews[b]);
var int: busy = sum(b in BEER)(minutes_per_brew[b] * brews[b]);

constraint malt_used <= 750 /\ hops_used <= 6000 /\ busy <= 2400;
constraint sum(b in BEER)(tank_days[b] * brews[b]) <= 49;
constraint forall(b in BEER)(50 * kegs[b] + 12 * crates[b] <= litres_per_brew[b] * brews[b]);
constraint forall(b in BEER)(kegs[b] >= least_kegs[b] /\ crates[b] <= most_crates[b]);
constraint sum(b in BEER)(50 * kegs[b] + 12 * crates[b]) <= 3 * 16 * 60;

var int: opened = (malt_used + 24) div 25;
var int: paid = (busy + 59) div 60;
var int: profit = sum(b in BEER)(cents_per_keg[b] * kegs[b] + cents_per_crate[b] * crates[b]) - 2100 * opened - 3 * hops_used - 2400 * paid;

solve :: int_search(brews ++ crates ++ kegs, input_order, indomain_reverse_split) maximize profit;

output ["brews \(brews), kegs \(kegs), crates \(crates)\n", "\(opened) \(hops_used) \(busy) \(paid) \(profit)\n"];
