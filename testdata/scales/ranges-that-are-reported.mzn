include "units.mzn";
unit time: slot = 20@minute;
int@slot: first; int@hour: shift; int@minute: ready;
array[1..first] of bool: open;
function int: middle(int: start, int: length) = (start + length) div 2;
constraint open[middle(first, shift)]; %! unit-mismatch "slot" "minute"
constraint open[first + ready]; %! unit-mismatch "slot" "minute"
var 0..first + shift: start; %! assumed-scale "whole number of slot"
constraint start >= ready;
array[1..900] of bool: free;
constraint free[first + shift]; %! assumed-scale "taken to be in slot" "could be in minute"
