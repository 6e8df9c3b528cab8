int: a; int: b; var int: x;
constraint x + a <= b;
%? delta a b x
