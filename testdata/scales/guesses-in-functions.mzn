include "units.mzn";
int@hour: early = 1; int@minute: late = 200;
predicate spaced(int: a, int: b) = a + 5 <= b; %! assumed-scale "hour or minute"
constraint spaced(early, late);
function int: padded(int: a) = a + 5; %! assumed-scale "each call"
int@hour: one = padded(early);
int@minute: other = padded(late);
predicate before(int: a, int: b) = a + 1 <= b;
constraint before(early, 2 * early) /\ before(late, 2 * late);
predicate brief(0..10: a, int: b) = a <= b; %! assumed-scale
constraint brief(early, late);
