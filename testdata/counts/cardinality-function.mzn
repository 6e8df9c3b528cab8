include "globals.mzn";
enum SHIFT; enum NURSE;
array[NURSE] of var SHIFT: works;
array[s of SHIFT] of var int@s: staffed = global_cardinality(works);
array[SHIFT] of var int@NURSE: wrong = global_cardinality(works); %! unit-mismatch
