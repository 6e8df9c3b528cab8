enum SITE;
int: crews;
array[SITE] of var 0..3: sent;
array[SITE] of int: rate;
constraint sum(sent) <= crews;
solve maximize sum(s in SITE)(rate[s] * sent[s]);
%? coarse sent crews
%? same sent crews
