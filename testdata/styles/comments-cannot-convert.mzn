/*@: include "units.mzn"; */
int/*@hour*/: h; int/*@minute*/: mins;
constraint h <= mins; %! comment-conversion "60"
constraint (h * 60)/*@!minute*/ <= mins;
array[1..1] of int/*@s*/: all = [h]; %! comment-conversion
