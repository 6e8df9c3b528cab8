enum GUEST;
int: n = card(GUEST); %: GUEST
var 0..n: seated; %: GUEST
set of int: TABLE = 1..4;
int: tables = card(TABLE);
%? differ n tables
