% What a function of the model prints need not be its argument, so the text says nothing of that.
var 1..9: first; var 1..9: last;
constraint first < last;
function string: show_entry(var int: row) = show(10 * row);
output ["distance: ", show_entry(first), "cost: \(show_entry(last))"];
%? same first last
