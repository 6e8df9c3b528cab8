% Place a depot on a grid of city blocks: cheap to rent, and quick to drive from.
% The objective weighs money against time. mzu casts there, to keep the two apart.
int: rows = 3;
int: columns = 4;
array[1..rows, 1..columns] of int: rent =
  [| 30, 45, 50, 35 | 40, 90, 80, 45 | 25, 55, 60, 30 |];
int: budget = 70;

enum SHOP = {North, Market, Harbour};
array[SHOP] of 1..rows: shop_row = [1, 2, 3];
array[SHOP] of 1..columns: shop_column = [2, 3, 4];
int: row_pace = 6;    % the time to drive from one row to the next
int: column_pace = 4; % the avenues are faster
int: max_time = 20;

var 1..rows: row;
var 1..columns: column;
var int: cost = rent[row, column];
array[SHOP] of var int: trip_time =
  [ row_pace * abs(row - shop_row[s]) + column_pace * abs(column - shop_column[s])
  | s in SHOP ];

constraint cost <= budget;
constraint forall(s in SHOP)(trip_time[s] <= max_time);

solve minimize cost + 3 * sum(trip_time);
output ["row \(row), column \(column): rent \(cost), trips \(trip_time)\n"];
