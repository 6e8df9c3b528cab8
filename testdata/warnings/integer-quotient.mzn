int: people = 7; int: seats = 8; int: n;
var 0..9: pairs; array[1..3] of var 0..9: mark; var 0.0..9.0: share; var bool: even;

constraint pairs = people / 2; %! integer-quotient "no remainder"
constraint sum(mark) / 3 = mark[1]; %! integer-quotient
constraint even -> pairs + 1 = 1 + (3 * n / 4); %! integer-quotient

constraint pairs = people div 2 /\ pairs = ceil(people / 2) /\ pairs <= people / 2 /\ share = people / 2;
constraint pairs = seats / 2 /\ mark[2] = n * (n + 1) / 2 /\ mark[1] / mark[2] = 2;
