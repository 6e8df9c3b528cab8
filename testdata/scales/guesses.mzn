include "units.mzn";
int@hour: lunch = 2; int@day: leave = 4; opt int@hour: extra = <>; var 0..500@minute: rest;
int@minute: branch = if lunch > 3 then lunch else 20 endif; %! assumed-scale "hour"
array[1..2] of int@minute: listed = [lunch, 20]; %! assumed-scale
int@minute: longer = max(lunch, 20); %! assumed-scale
int@minute: next = lunch + 1; %! assumed-scale
int@minute: flagged = lunch + bool2int(leave > 3); %! assumed-scale
int@minute: fallback = extra default 20; %! assumed-scale
constraint rest in {lunch, 20}; %! assumed-scale
constraint rest in 20..lunch; %! assumed-scale
var 20..lunch: pause; %! assumed-scale
var 1..lunch: nth;
constraint rest = pause \/ rest = nth;
int: daily = 7; %! assumed-scale "plain number"
int@hour: owed = daily * leave;
int: stay = 95; %! assumed-scale "could be in minute"
int@hour: charged = ceil(hour, stay);
int@1: crews = 3;
int@minute: certain = crews * lunch + 2 * lunch + max(lunch, 0) + max(lunch, 3@hour);
float@percent: share = 40.0;
constraint share <= 0.5; %! assumed-scale "share of 1"
constraint share <= 50.0;
float@(m^2): plot = 16.0;
float@cm: fence = sqrt(plot) + 7; %! assumed-scale "cm"
float@m: hedge = sqrt(plot) + 7;
float@cm: margin = 1.0@m + sqrt(plot + 9); %! assumed-scale
