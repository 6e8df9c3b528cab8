% A strict check gives the library's parameters the unit 1, and nothing may be written there.
%? include lib
include "plain.mzn";
var 0..9: start;
var 0..9: finish;
int: duration;
constraint padded(start, duration, finish);
%? same start finish duration
