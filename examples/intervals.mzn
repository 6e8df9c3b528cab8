% A library about intervals that works in any unit: $u stands for the caller's.
% A start is a coordinate and a size is a difference, so swapping them is an error.
% The units are in comments, and MiniZinc reads the file as it is.
% Check each body against its signature with: mzu check --library intervals.mzn

% The first point past an interval.
function var int/*@coord($u)*/: end_of(var int/*@coord($u)*/: start, var int/*@$u*/: size) =
  start + size;

% Two intervals have at least gap between them.
predicate apart(var int/*@coord($u)*/: start1, var int/*@$u*/: size1,
                var int/*@coord($u)*/: start2, var int/*@$u*/: size2, int/*@$u*/: gap) =
  end_of(start1, size1) + gap <= start2 \/ end_of(start2, size2) + gap <= start1;

% An interval lies between two points.
predicate inside(var int/*@coord($u)*/: start, var int/*@$u*/: size,
                 int/*@coord($u)*/: first, int/*@coord($u)*/: last) =
  first <= start /\ end_of(start, size) <= last;

% The length that two intervals share.
function var int/*@$u*/: overlap(var int/*@coord($u)*/: start1, var int/*@$u*/: size1,
                                 var int/*@coord($u)*/: start2, var int/*@$u*/: size2) =
  max(0, min(end_of(start1, size1), end_of(start2, size2)) - max(start1, start2));

% What an interval costs, at a rate in any second unit.
function var int/*@$v*/: charge(var int/*@$u*/: size, int/*@($v/$u)*/: rate) = size * rate;
