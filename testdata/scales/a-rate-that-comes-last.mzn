include "units.mzn";
float@(euro/hour): wage = 30.0; float@minute: worked = 90.0;
any: pay = wage * worked / 60@(minute/hour); %: euro %= 45.0
any: twice = sum(day in 1..2)(wage * worked / 60@(minute/hour)); %: euro %= 90.0
int@(km/hour): speed = 50; int@minute: drive = 90;
any: way = speed * drive div 60@(minute/hour); %: km %= 75
