% Decide how many trays of each product a bakery makes in a morning.
% It has no units. mzu infers that trays counts each PRODUCT in a unit of its own: once
% that is written, one product's recipe cannot be multiplied by another's trays.
enum PRODUCT = {Bread, Croissant, Scone, Brioche};
enum INGREDIENT = {Flour, Butter, Sugar};

% What one tray needs.
array[PRODUCT, INGREDIENT] of int: recipe =
  [| 10, 0, 0
   |  6, 4, 1
   |  5, 2, 2
   |  7, 3, 2 |];
array[PRODUCT] of int: bake_time = [40, 20, 15, 30];
array[PRODUCT] of int: profit = [22, 35, 20, 33];

array[PRODUCT] of int: ordered = [3, 1, 0, 1]; % trays that are sold already
array[INGREDIENT] of int: stock = [110, 32, 16];
int: oven_time = 420;

array[PRODUCT] of var 0..20: trays;

constraint forall(p in PRODUCT)(trays[p] >= ordered[p]);
constraint forall(i in INGREDIENT)(sum(p in PRODUCT)(recipe[p, i] * trays[p]) <= stock[i]);
constraint sum(p in PRODUCT)(bake_time[p] * trays[p]) <= oven_time;

var int: total_profit = sum(p in PRODUCT)(profit[p] * trays[p]);

solve maximize total_profit;
output ["\(p): \(trays[p]) trays\n" | p in PRODUCT] ++ ["profit \(total_profit)\n"];
