set of int: DAY = 1..7;
int: drive_hours; int: pause_minutes; int: work_days; int: capacity_tonnes; int: disk_gb;
var 0..900: shift_minutes; var 0..9000: load_kg; var 0..99: work_hours; var 0..9999: used_mb;

% The factor is there, wherever it stands.
constraint shift_minutes = 60 * (drive_hours + 1) + pause_minutes;
constraint shift_minutes div 60 <= drive_hours /\ shift_minutes <= 24 * 60 * work_days;
constraint load_kg <= 10 * 1000 * capacity_tonnes /\ load_kg <= 800 * capacity_tonnes;
constraint used_mb <= 1024 * disk_gb;
int: minutes_per_hour = 60; int: k; int: rest_minutes_per_hour = 5; int: hours_per_week = 40;
constraint shift_minutes >= minutes_per_hour * drive_hours /\ shift_minutes >= k * drive_hours;
int: cost_per_hour; var int: cost; var int: sixtieths;
constraint cost = (5 + cost_per_hour * shift_minutes) div 60 /\ 60 * cost >= cost_per_hour * pause_minutes;
constraint sixtieths = cost_per_hour * shift_minutes /\ cost <= sixtieths div 60;

% A number may be a rate: a working day, or a rest for each hour.
constraint work_hours <= 8 * work_days /\ pause_minutes >= 10 * drive_hours /\ pause_minutes / drive_hours > 5;

% A sum over the days makes a week.
array[DAY] of var 0..9: hours_per_day; int: max_hours_per_week;
constraint sum(hours_per_day) <= max_hours_per_week;

% A generous bound, and a list of unlike things.
var 0..pause_minutes: late_hours;
array[int] of var int: order = [late_hours, shift_minutes];

output ["\(shift_minutes div 60) hours, \(shift_minutes mod 60) min\n"];
output [show([load_kg, work_hours, used_mb] ++ hours_per_day)];
solve minimize 100 * late_hours + shift_minutes;
