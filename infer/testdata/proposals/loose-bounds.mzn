unit type item; unit type bin; unit type worth;
int@item: n_items; int@bin: n_bins;
array[1..n_items] of int@worth: price;
array[1..n_items] of var 1..n_bins: bin;
array[1..n_bins] of bool: open;
var 0..n_items * max(price)@!(worth/item): spent;
var 0..n_items@!worth: fee;
var 0..n_bins: colours;
constraint spent = sum(i in 1..n_items)(price[i] * open[bin[i]]) /\ spent >= 2 /\ fee >= 1;
constraint colours > 1 /\ colours != 3;
% Open: colours@colour
