% The stated scales and the model's own factors agree, so they become its units.
set of int: JOB = 1..2;
array[JOB] of int: work_minutes = [90, 30]; %: minute
int: horizon_hours = 8; %: hour
int: trip_days = 2; %: day
int: cost_per_hour = 12; %: hour^-1 worth
int: cost = cost_per_hour * sum(work_minutes) div 60; %: worth %= 24
int: spare_minutes = 24 * 60 * trip_days - 60 * horizon_hours; %: minute %= 2400
array[JOB] of var 0..horizon_hours * 60: start; %: minute
constraint start[1] + work_minutes[1] <= start[2] /\ cost <= 2 * cost_per_hour * horizon_hours;
%? casts 0
%? coord start
%? rejects start[1] + work_minutes[1] => start[1] + work_minutes[1] * work_minutes[1]
