% A limit on a sum of choices is a count, but nothing says of what.

unit type room; unit type worth;
int@room: n_rooms; int: most; int@worth: budget;
array[1..n_rooms, 1..n_rooms] of var 0..1: door;
constraint sum(a, b in 1..n_rooms)(door[a, b]) <= most /\ most > 0 /\ budget > 0;
constraint forall(a, b in 1..n_rooms)(door[a, b] = door[b, a]);
% Open: most@most door@most
