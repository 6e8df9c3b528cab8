%? strict
include "units.mzn";
unit time: slot = 20@minute;
int@slot: first = 2@slot; int@hour: shift = 1@hour;
int: steps = card(first..shift); %! unchecked-scale "by the minute" "whole in slot"
array[1@slot..first] of bool: open;
constraint open[first + shift]; %! unit-mismatch "slot" "minute"
