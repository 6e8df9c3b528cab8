% Choose the parcels for one trip of a van, so as to earn the most.
int: n = 6;
set of int: PARCEL = 1..n;

array[PARCEL] of int: weight = [120, 45, 200, 80, 150, 60];
array[PARCEL] of int: price = [90, 40, 130, 75, 95, 35];
array[PARCEL] of int: drive_time = [50, 35, 70, 90, 40, 25];

int: max_load = 450;
int: shift = 210;

array[PARCEL] of var bool: take;
var int: load = sum(p in PARCEL)(take[p] * weight[p]);
var int: income = sum(p in PARCEL)(take[p] * price[p]);

constraint load <= max_load;
constraint sum(p in PARCEL)(take[p] * drive_time[p]) <= shift;

solve maximize income;
output ["take \([p | p in PARCEL where fix(take[p])]): load \(load), income \(income)\n"];
