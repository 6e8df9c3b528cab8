% An efficiency changes no scale, so the factor beside it is still read.
float: step_minutes; %: minute
float: charge_eff; %: 1
float: draw_kW;
var float: stored_kWh;
constraint stored_kWh = charge_eff * draw_kW * step_minutes / 60;
%? casts 0
