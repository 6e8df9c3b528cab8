include "cumulative.mzn";
set of int: JOB = 1..3;
array[JOB] of int: weight_kg; array[JOB] of int: work_hours;
int: capacity_tonnes; int: legKm; int: detour_m; int: dist_m; int: pause_minutes; int: drive_hours;
array[JOB] of var bool: take; array[JOB] of var 0..9: trips;
array[JOB] of var 0..999: start_minutes;
var 0..9000: load_kg; var 0..9: load_tonnes; var 0..900: shift_minutes;

constraint sum(j in JOB)(take[j] * weight_kg[j]) <= capacity_tonnes; %! stated-scale "capacity_tonnes is in tonne" "the factor 1000 is missing"
constraint sum(j in JOB)(trips[j] * weight_kg[j]) <= 2 * capacity_tonnes; %! stated-scale "1000 is missing"
constraint shift_minutes = drive_hours + pause_minutes; %! stated-scale "drive_hours is in hour, but shift_minutes is in minute"
constraint legKm + detour_m > 5; %! stated-scale "detour_m is in m"
constraint max(legKm, dist_m) > 5; %! stated-scale "legKm"
constraint cumulative(start_minutes, work_hours, trips, 4); %! stated-scale "work_hours"
int: total_hours = drive_hours + pause_minutes; %! stated-scale "pause_minutes is in minute" "1/60"
var 0..drive_hours: late_minutes; %! stated-scale "60"

% The wrong factor.
constraint load_kg = 100 * load_tonnes; %! stated-scale "the factor is 1000, not 100"
constraint load_kg = load_tonnes div 1000; %! stated-scale "the factor is 1000, not 1/1000"
constraint load_kg div 10 = load_tonnes; %! stated-scale "the factor is 1/1000, not 1/10"
constraint shift_minutes >= 3600 * drive_hours; %! stated-scale "the factor is 60, not 3600"

int: kg_per_tonne = 100; %! stated-scale "converts tonne to kg: the factor is 1000, not 100"

% A scale goes through what has none of its own.
var 0..99: carried;
constraint carried = sum(weight_kg);
constraint carried < capacity_tonnes; %! stated-scale "carried is in kg"
predicate fits(var int: size_kg) = size_kg < 50;
constraint fits(load_tonnes); %! stated-scale "size_kg is in kg"

% Rates.
int: cost_per_hour; var int: cost; float: speed_kph; float: power_kW; float: energy_kWh; int: max_hours_per_day;
constraint cost = cost_per_hour * shift_minutes; %! stated-scale "multiplies cost_per_hour, which is per hour"
constraint speed_kph * pause_minutes >= legKm; %! stated-scale "60"
constraint power_kW * pause_minutes <= energy_kWh; %! stated-scale "60"
constraint shift_minutes <= max_hours_per_day; %! stated-scale "60"
int: price_cents; int: budget_euros; int: fee_gbp; int: vat_pct; int: vat_euros;
constraint price_cents <= budget_euros; %! stated-scale "100"
constraint fee_gbp <= budget_euros; %! stated-scale "no rate converts them"
constraint vat_euros = vat_pct * budget_euros; %! stated-scale "100"

% Comments and printed text.
float: plant;  % [MW]
float: demand; % peak demand (kW)
constraint plant >= demand; %! stated-scale "plant is in MW"
var 0..99: rest;
constraint rest >= drive_hours; %! stated-scale "rest is in minute"
output ["\(rest) min\n"];
output ["\(shift_minutes) hours\n"]; %! stated-scale "is printed as hour"
