% A length is bare, and says nothing about the elements.
function int: length(array[$X] of var opt int: x);
function int: length(array[$X] of var opt float: x);
function int: length(array[$X] of var opt $T: x);

% An index set has the unit of the array's positions.
function set of $$E: index_set(array[$$E] of var opt $T: x);
function set of $$E: index_set_1of2(array[$$E, int] of var opt $T: x);
function set of $$F: index_set_2of2(array[int, $$F] of var opt $T: x);
function set of $$E: index_set_1of3(array[$$E, int, int] of var opt $T: x);
function set of $$F: index_set_2of3(array[int, $$F, int] of var opt $T: x);
function set of $$G: index_set_3of3(array[int, int, $$G] of var opt $T: x);
function set of $$E: index_set_1of4(array[$$E, int, int, int] of var opt $T: x);
function set of $$F: index_set_2of4(array[int, $$F, int, int] of var opt $T: x);
function set of $$G: index_set_3of4(array[int, int, $$G, int] of var opt $T: x);
function set of $$H: index_set_4of4(array[int, int, int, $$H] of var opt $T: x);
function set of $$E: index_set_1of5(array[$$E, int, int, int, int] of var opt $T: x);
function set of $$F: index_set_2of5(array[int, $$F, int, int, int] of var opt $T: x);
function set of $$G: index_set_3of5(array[int, int, $$G, int, int] of var opt $T: x);
function set of $$H: index_set_4of5(array[int, int, int, $$H, int] of var opt $T: x);
function set of $$I: index_set_5of5(array[int, int, int, int, $$I] of var opt $T: x);
function set of $$E: index_set_1of6(array[$$E, int, int, int, int, int] of var opt $T: x);
function set of $$F: index_set_2of6(array[int, $$F, int, int, int, int] of var opt $T: x);
function set of $$G: index_set_3of6(array[int, int, $$G, int, int, int] of var opt $T: x);
function set of $$H: index_set_4of6(array[int, int, int, $$H, int, int] of var opt $T: x);
function set of $$I: index_set_5of6(array[int, int, int, int, $$I, int] of var opt $T: x);
function set of $$J: index_set_6of6(array[int, int, int, int, int, $$J] of var opt $T: x);
test has_index($$E: i, array[$$E] of var opt $T: x);
predicate has_element($T: e, array[int] of var opt $T: x);
test index_sets_agree(array[$X] of var opt $T: x, array[$Y] of var opt $U: y);
test matching_index_sets(array[$X] of var opt $T: x, array[$Y] of var opt $U: y);

% Reshaping keeps the elements and takes the positions from the new index sets.
function array[int] of var opt $T: array1d(array[$X] of var opt $T: x);
function array[$$E] of var opt $T: array1d(set of $$E: S, array[$X] of var opt $T: x);
function array[$$E, $$F] of var opt $T: array2d(set of $$E: S1, set of $$F: S2, array[$X] of var opt $T: x);
function array[$$E, $$F] of var opt $T: array2d(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of var opt $T: x);
function array[$$E, $$F, $$G] of var opt $T: array3d(set of $$E: S1, set of $$F: S2, set of $$G: S3,
    array[$X] of var opt $T: x);
function array[$$E, $$F, $$G, $$H] of var opt $T: array4d(set of $$E: S1, set of $$F: S2, set of $$G: S3,
    set of $$H: S4, array[$X] of var opt $T: x);
function array[$$E, $$F, $$G, $$H, $$I] of var opt $T: array5d(set of $$E: S1, set of $$F: S2, set of $$G: S3,
    set of $$H: S4, set of $$I: S5, array[$X] of var opt $T: x);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: array6d(set of $$E: S1, set of $$F: S2,
    set of $$G: S3, set of $$H: S4, set of $$I: S5, set of $$J: S6, array[$X] of var opt $T: x);
function array[$$E] of var opt $T: arrayNd(array[int] of $$E: S1, array[int] of var opt $T: x);
function array[$$E, $$F] of var opt $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of var opt $T: x);
function array[$$E, $$F, $$G] of var opt $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of var opt $T: x);
function array[$$E, $$F, $$G, $$H] of var opt $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of $$H: S4, array[int] of var opt $T: x);
function array[$$E, $$F, $$G, $$H, $$I] of var opt $T: arrayNd(array[int] of $$E: S1, array[int] of $$F: S2,
    array[int] of $$G: S3, array[int] of $$H: S4, array[int] of $$I: S5, array[int] of var opt $T: x);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: arrayNd(array[int] of $$E: S1,
    array[int] of $$F: S2, array[int] of $$G: S3, array[int] of $$H: S4, array[int] of $$I: S5,
    array[int] of $$J: S6, array[int] of var opt $T: x);
function array[$X] of var opt $T: arrayXd(array[$X] of var opt $U: x, array[$Y] of var opt $T: y);
function set of $$E: shift_index_set(set of $$E: idx, set of int: s);
function array[$$E] of var opt $T: array_index_shift(set of $$E: idx, array[int] of var opt $T: y);
function array[$$E, $$F] of var opt $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    array[int, int] of var opt $T: y);
function array[$$E, $$F, $$G] of var opt $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, array[int, int, int] of var opt $T: y);
function array[$$E, $$F, $$G, $$H] of var opt $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, set of $$H: idx4, array[int, int, int, int] of var opt $T: y);
function array[$$E, $$F, $$G, $$H, $$I] of var opt $T: array_index_shift(set of $$E: idx1, set of $$F: idx2,
    set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, array[int, int, int, int, int] of var opt $T: y);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: array_index_shift(set of $$E: idx1,
    set of $$F: idx2, set of $$G: idx3, set of $$H: idx4, set of $$I: idx5, set of $$J: idx6,
    array[int, int, int, int, int, int] of var opt $T: y);
function array[$$E] of var opt $T: slice_1d(array[$X] of var opt $T: x, array[int] of set of int: s,
    set of $$E: dims1);
function array[$$E, $$F] of var opt $T: slice_2d(array[$X] of var opt $T: x, array[int] of set of int: s,
    set of $$E: dims1, set of $$F: dims2);
function array[$$E, $$F, $$G] of var opt $T: slice_3d(array[$X] of var opt $T: x, array[int] of set of int: s,
    set of $$E: dims1, set of $$F: dims2, set of $$G: dims3);
function array[$$E, $$F, $$G, $$H] of var opt $T: slice_4d(array[$X] of var opt $T: x,
    array[int] of set of int: s, set of $$E: dims1, set of $$F: dims2, set of $$G: dims3, set of $$H: dims4);
function array[$$E, $$F, $$G, $$H, $$I] of var opt $T: slice_5d(array[$X] of var opt $T: x,
    array[int] of set of int: s, set of $$E: dims1, set of $$F: dims2, set of $$G: dims3, set of $$H: dims4,
    set of $$I: dims5);
function array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: slice_6d(array[$X] of var opt $T: x,
    array[int] of set of int: s, set of $$E: dims1, set of $$F: dims2, set of $$G: dims3, set of $$H: dims4,
    set of $$I: dims5, set of $$J: dims6);
function array[int] of var opt $T: index2int(array[int] of var opt $T: x);
function array[int, int] of var opt $T: index2int(array[int, int] of var opt $T: x);
function array[int, int, int] of var opt $T: index2int(array[int, int, int] of var opt $T: x);
function array[int, int, int, int] of var opt $T: index2int(array[int, int, int, int] of var opt $T: x);
function array[int, int, int, int, int] of var opt $T: index2int(array[int, int, int, int, int] of var opt $T: x);
function array[int, int, int, int, int, int] of var opt $T: index2int(array[int, int, int, int, int, int] of var opt $T: x);

% Parts of an array: the subscripts have the units of the dimensions that they pick from.
function array[$$F] of var opt $T: row(array[$$E, $$F] of var opt $T: x, $$E: r);
function array[$$E] of var opt $T: col(array[$$E, $$F] of var opt $T: x, $$F: c);
function array[int] of var opt $T: select_from_index_1(array[$$E] of var opt $T: x, set of $$E: S);
function array[int, $$F] of var opt $T: select_from_index_1(array[$$E, $$F] of var opt $T: x, set of $$E: S);
function array[int, $$F, $$G] of var opt $T: select_from_index_1(array[$$E, $$F, $$G] of var opt $T: x,
    set of $$E: S);
function array[int, $$F, $$G, $$H] of var opt $T: select_from_index_1(array[$$E, $$F, $$G, $$H] of var opt $T: x,
    set of $$E: S);
function array[int, $$F, $$G, $$H, $$I] of var opt $T: select_from_index_1(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x,
    set of $$E: S);
function array[int, $$F, $$G, $$H, $$I, $$J] of var opt $T: select_from_index_1(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$E: S);
function array[$$E, int] of var opt $T: select_from_index_2(array[$$E, $$F] of var opt $T: x, set of $$F: S);
function array[$$E, int, $$G] of var opt $T: select_from_index_2(array[$$E, $$F, $$G] of var opt $T: x,
    set of $$F: S);
function array[$$E, int, $$G, $$H] of var opt $T: select_from_index_2(array[$$E, $$F, $$G, $$H] of var opt $T: x,
    set of $$F: S);
function array[$$E, int, $$G, $$H, $$I] of var opt $T: select_from_index_2(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x,
    set of $$F: S);
function array[$$E, int, $$G, $$H, $$I, $$J] of var opt $T: select_from_index_2(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$F: S);
function array[$$E, $$F, int] of var opt $T: select_from_index_3(array[$$E, $$F, $$G] of var opt $T: x,
    set of $$G: S);
function array[$$E, $$F, int, $$H] of var opt $T: select_from_index_3(array[$$E, $$F, $$G, $$H] of var opt $T: x,
    set of $$G: S);
function array[$$E, $$F, int, $$H, $$I] of var opt $T: select_from_index_3(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x,
    set of $$G: S);
function array[$$E, $$F, int, $$H, $$I, $$J] of var opt $T: select_from_index_3(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$G: S);
function array[$$E, $$F, $$G, int] of var opt $T: select_from_index_4(array[$$E, $$F, $$G, $$H] of var opt $T: x,
    set of $$H: S);
function array[$$E, $$F, $$G, int, $$I] of var opt $T: select_from_index_4(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x,
    set of $$H: S);
function array[$$E, $$F, $$G, int, $$I, $$J] of var opt $T: select_from_index_4(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$H: S);
function array[$$E, $$F, $$G, $$H, int] of var opt $T: select_from_index_5(array[$$E, $$F, $$G, $$H, $$I] of var opt $T: x,
    set of $$I: S);
function array[$$E, $$F, $$G, $$H, int, $$J] of var opt $T: select_from_index_5(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$I: S);
function array[$$E, $$F, $$G, $$H, $$I, int] of var opt $T: select_from_index_6(array[$$E, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    set of $$J: S);

% Joining renumbers one dimension; the others must agree.
function array[int] of var opt $T: concat_index_1(array[int] of var opt $T: x, array[int] of var opt $T: y);
function array[int, $$F] of var opt $T: concat_index_1(array[int, $$F] of var opt $T: x,
    array[int, $$F] of var opt $T: y);
function array[int, $$F, $$G] of var opt $T: concat_index_1(array[int, $$F, $$G] of var opt $T: x,
    array[int, $$F, $$G] of var opt $T: y);
function array[int, $$F, $$G, $$H] of var opt $T: concat_index_1(array[int, $$F, $$G, $$H] of var opt $T: x,
    array[int, $$F, $$G, $$H] of var opt $T: y);
function array[int, $$F, $$G, $$H, $$I] of var opt $T: concat_index_1(array[int, $$F, $$G, $$H, $$I] of var opt $T: x,
    array[int, $$F, $$G, $$H, $$I] of var opt $T: y);
function array[int, $$F, $$G, $$H, $$I, $$J] of var opt $T: concat_index_1(array[int, $$F, $$G, $$H, $$I, $$J] of var opt $T: x,
    array[int, $$F, $$G, $$H, $$I, $$J] of var opt $T: y);
function array[$$E, int] of var opt $T: concat_index_2(array[$$E, int] of var opt $T: x,
    array[$$E, int] of var opt $T: y);
function array[$$E, int, $$G] of var opt $T: concat_index_2(array[$$E, int, $$G] of var opt $T: x,
    array[$$E, int, $$G] of var opt $T: y);
function array[$$E, int, $$G, $$H] of var opt $T: concat_index_2(array[$$E, int, $$G, $$H] of var opt $T: x,
    array[$$E, int, $$G, $$H] of var opt $T: y);
function array[$$E, int, $$G, $$H, $$I] of var opt $T: concat_index_2(array[$$E, int, $$G, $$H, $$I] of var opt $T: x,
    array[$$E, int, $$G, $$H, $$I] of var opt $T: y);
function array[$$E, int, $$G, $$H, $$I, $$J] of var opt $T: concat_index_2(array[$$E, int, $$G, $$H, $$I, $$J] of var opt $T: x,
    array[$$E, int, $$G, $$H, $$I, $$J] of var opt $T: y);
function array[$$E, $$F, int] of var opt $T: concat_index_3(array[$$E, $$F, int] of var opt $T: x,
    array[$$E, $$F, int] of var opt $T: y);
function array[$$E, $$F, int, $$H] of var opt $T: concat_index_3(array[$$E, $$F, int, $$H] of var opt $T: x,
    array[$$E, $$F, int, $$H] of var opt $T: y);
function array[$$E, $$F, int, $$H, $$I] of var opt $T: concat_index_3(array[$$E, $$F, int, $$H, $$I] of var opt $T: x,
    array[$$E, $$F, int, $$H, $$I] of var opt $T: y);
function array[$$E, $$F, int, $$H, $$I, $$J] of var opt $T: concat_index_3(array[$$E, $$F, int, $$H, $$I, $$J] of var opt $T: x,
    array[$$E, $$F, int, $$H, $$I, $$J] of var opt $T: y);
function array[$$E, $$F, $$G, int] of var opt $T: concat_index_4(array[$$E, $$F, $$G, int] of var opt $T: x,
    array[$$E, $$F, $$G, int] of var opt $T: y);
function array[$$E, $$F, $$G, int, $$I] of var opt $T: concat_index_4(array[$$E, $$F, $$G, int, $$I] of var opt $T: x,
    array[$$E, $$F, $$G, int, $$I] of var opt $T: y);
function array[$$E, $$F, $$G, int, $$I, $$J] of var opt $T: concat_index_4(array[$$E, $$F, $$G, int, $$I, $$J] of var opt $T: x,
    array[$$E, $$F, $$G, int, $$I, $$J] of var opt $T: y);
function array[$$E, $$F, $$G, $$H, int] of var opt $T: concat_index_5(array[$$E, $$F, $$G, $$H, int] of var opt $T: x,
    array[$$E, $$F, $$G, $$H, int] of var opt $T: y);
function array[$$E, $$F, $$G, $$H, int, $$J] of var opt $T: concat_index_5(array[$$E, $$F, $$G, $$H, int, $$J] of var opt $T: x,
    array[$$E, $$F, $$G, $$H, int, $$J] of var opt $T: y);
function array[$$E, $$F, $$G, $$H, $$I, int] of var opt $T: concat_index_6(array[$$E, $$F, $$G, $$H, $$I, int] of var opt $T: x,
    array[$$E, $$F, $$G, $$H, $$I, int] of var opt $T: y);
function array[$$E] of var opt $T: reverse(array[$$E] of var opt $T: x);
function array[$$E] of tuple(var opt $T, var opt $U): zip(array[$$E] of var opt $T: x,
    array[$$E] of var opt $U: y);
function tuple(array[$$E] of var opt $T,
    array[$$E] of var opt $U): unzip(array[$$E] of tuple(var opt $T, var opt $U): x);
