% Until the line is mended, a price is not called a weight.

unit type item;
int: max_weight; int@item: n_items;
array[1..n_items] of int: price;
constraint sum(price) <= max_weight;
% Open: max_weight@mass price@worth
