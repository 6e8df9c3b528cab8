int: reach;
enum MOVE = Step(-2..2); enum SHIFT = By(-reach..reach); enum FLOOR = Floor(1..5);
array[1..3] of var MOVE: move; var SHIFT: shift; var FLOOR: stop; var 0..9: level;
enum HOUR; HOUR = At(8..17); var HOUR: hour;
array[-2..2] of int: effort; array[MOVE] of int: wear;

constraint level = 3 + move[1]; %! enum-as-number "its place in MOVE"
constraint move[2] >= 0; %! enum-as-number
constraint 2 * shift <= level; %! enum-as-number
constraint sum(move) = 0; %! enum-as-number
constraint sum(t in 1..3)(abs(move[t])) <= 4; %! enum-as-number
constraint effort[move[1]] < 3; %! enum-as-number
constraint level = hour mod 12; %! enum-as-number "8..17"
var int: last = move[3]; %! enum-as-number

constraint level = 3 + Step^-1(move[1]) /\ level >= stop + 1 /\ wear[move[1]] < 3;
constraint move[1] < move[2] /\ move[3] != Step(0) /\ move[1] + 1 = move[3] /\ abs(move[2] - move[1]) <= 1;
constraint move[2] = to_enum(MOVE, card(MOVE) + 1 - move[1]);
