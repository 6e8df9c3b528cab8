include "units.mzn";
unit time: day = 8@hour;
unit type m;
int@day: work = 2;
int@minute: short = work; %= 960
int@m: other = 1; %: m
int@km: far = 1;
int@cm: near = far; %= 100000
