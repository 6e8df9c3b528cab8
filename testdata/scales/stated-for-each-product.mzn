% A count beside a rate gets the unit 1, so that no check has to guess it.
enum PRODUCT = {chair, table};
array[PRODUCT] of int: minutes_per_unit = [30, 90]; %: minute
array[PRODUCT] of int: wood_kg = [4, 15]; %: kg
int: shop_hours = 40; %: hour
int: wood_tonnes = 1; %: tonne
int: max_hours_per_day = 8; %: hour
array[PRODUCT] of var 0..100: make;
constraint sum(p in PRODUCT)(minutes_per_unit[p] * make[p]) <= shop_hours * 60;
constraint sum(p in PRODUCT)(wood_kg[p] * make[p]) <= 1000 * wood_tonnes;
constraint shop_hours <= 5 * max_hours_per_day;
%? unit make 1
%? rejects wood_kg[p] * make[p] => minutes_per_unit[p] * make[p]
