float: step = 30.0; % minutes %: minute
float: power = 4000.0; % [kW] %: kW
float: price = 50.0; % EUR/MWh %: MW^-1 euro hour^-1
float: energy_kwh = power * (step / 60.0); %: hour kW %= 2000.0
float: cost_eur = price * power * step / 60.0 / 1000.0; %: euro %= 100.0
%? casts 0
