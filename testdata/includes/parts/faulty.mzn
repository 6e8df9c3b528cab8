constraint t = 1@kg; %! unit-mismatch
