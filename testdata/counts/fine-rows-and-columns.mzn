enum DISH; enum FOOD;
array[d of DISH, f of FOOD] of int@(f/d): needs;
array[d of DISH] of var int@d: cooked;
array[f of FOOD] of int@f: stock;
constraint forall(f in FOOD)(sum(d in DISH)(needs[.., f][d] * cooked[d]) <= stock[f]);
constraint forall(f in FOOD)(sum(d in DISH)(col(needs, f)[d] * cooked[d]) <= stock[f]);
constraint forall(f in FOOD)(sum(d in DISH)(row(needs, d)[f] * cooked[d]) <= stock[f]);
constraint forall(f, g in FOOD)(sum(d in DISH)(col(needs, g)[d] * cooked[d]) <= stock[f]); %! fine-count
