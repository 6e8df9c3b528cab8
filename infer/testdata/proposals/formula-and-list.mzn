unit type worth; unit type time; unit type mass;
int@worth: price; int@time: duration; int@worth: budget; int@time: horizon; int@mass: payload; int@mass: weight;
int@worth: most = price + duration@!worth;
array[1..2] of int@mass: both = [weight, horizon@!mass];
constraint price <= budget /\ duration <= horizon /\ weight <= payload;
array[1..2] of int@mass: again = [payload, duration@!mass];
constraint price > 0 /\ duration > 0 /\ weight > 0 /\ horizon > 0 /\ most > 0 /\ budget > 0;
constraint price != budget /\ duration != horizon /\ weight != payload;
