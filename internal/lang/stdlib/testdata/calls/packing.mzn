include "globals.mzn";
include "units.mzn";

enum ITEM;
enum BIN;
array[ITEM] of var int@coord(cm): x;
array[ITEM] of var int@coord(s): t;
array[ITEM] of int@cm: width;
array[ITEM] of int@s: stay;
array[ITEM] of int@kg: weight;
array[ITEM] of var BIN: bin;
array[BIN] of int@kg: room;
array[BIN] of var int@kg: load;
array[BIN] of var int@dollar: fee;
int@tonne: limit;
array[i of ITEM] of int@(kg/i): each_weight;
array[i of ITEM] of int@(dollar/i): each_worth;
array[i of ITEM] of var int@i: taken;
array[ITEM] of int@(kg/ITEM): coarse_weight;
array[ITEM] of int@(dollar/ITEM): coarse_worth;
array[ITEM] of var int@ITEM: copies;
array[ITEM] of int@dollar: worth;
array[ITEM] of var 0..1: chosen;
var int@kg: carried;
var int@gram: grams;
var int@dollar: gain;
array[ITEM, 1..2] of var int@coord(cm): corner;
array[ITEM, 1..2] of var int@cm: size;

constraint diffn(x, t, width, stay);
constraint diffn_nonstrict(t, x, stay, width);
constraint diffn(x, t, stay, width); % ERROR
constraint diffn(x, width, t, stay); % ERROR
constraint diffn_k(corner, size);
constraint diffn_k(size, corner); % ERROR
constraint bin_packing(limit, bin, weight);
constraint bin_packing(limit, bin, width); % ERROR
constraint bin_packing_capa(room, bin, weight);
constraint bin_packing_capa(room, bin, worth); % ERROR
constraint bin_packing_load(load, bin, weight);
constraint bin_packing_load(fee, bin, weight); % ERROR
constraint load = bin_packing_load(bin, weight);
constraint fee = bin_packing_load(bin, weight); % ERROR
constraint knapsack(each_weight, each_worth, taken, carried, gain);
constraint knapsack(coarse_weight, coarse_worth, copies, carried, gain);
constraint knapsack(weight, worth, chosen, carried, gain);
constraint knapsack(each_worth, each_weight, taken, carried, gain); % ERROR
constraint knapsack(coarse_weight, coarse_worth, copies, gain, carried); % ERROR
constraint knapsack(weight, worth, chosen, gain, carried); % ERROR
constraint knapsack(weight, worth, chosen, limit, gain);
constraint knapsack(each_weight, each_worth, taken, limit, gain);
constraint knapsack(weight, worth, chosen, grams, gain);
constraint knapsack(each_weight, each_worth, taken, grams, gain);
