int@kg: w; %! unknown-unit "kg"
