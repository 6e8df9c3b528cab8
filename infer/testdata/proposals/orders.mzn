% What is ordered from each supplier is no number of suppliers.

unit type ordered; unit type worth; unit type mass;
enum SUPPLIER; enum PART;
array[SUPPLIER] of int@(worth/ordered): price;
array[SUPPLIER] of var 0..99@ordered: ordered;
array[PART] of int@(mass/PART): weight;
array[PART] of var 0..9@PART: packed;
int@worth: budget; int@mass: payload;
constraint sum(s in SUPPLIER)(price[s] * ordered[s]) <= budget;
constraint sum(p in PART)(weight[p] * packed[p]) <= payload;
