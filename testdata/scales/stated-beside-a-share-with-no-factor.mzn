float: crop_kg; float: loss; float: dryer_efficiency;
float: barn_tonnes; float: silo_tonnes;
constraint (1 - loss) * crop_kg <= barn_tonnes; %! stated-scale "1000"
constraint dryer_efficiency * crop_kg <= silo_tonnes; %! stated-scale "1000"
