unit type worth; unit type mass;
int@worth: price; int: duration; int@worth: budget; int: horizon; int@mass: payload; int@mass: weight;
int@worth: most = price + duration@!worth;
array[1..2] of int@mass: both = [weight, horizon];
constraint price <= budget /\ duration <= horizon /\ weight <= payload;
array[1..2] of int@mass: again = [payload, duration];
constraint price > 0 /\ duration > 0 /\ weight > 0 /\ horizon > 0 /\ most > 0 /\ budget > 0;
constraint price != budget /\ duration != horizon /\ weight != payload;
% Open: duration@time horizon@time
