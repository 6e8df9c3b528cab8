package flow

import "maps"

// few is how many entries are sooner searched than hashed.
const few = 16

// A table is a map that keeps its entries in order. A call needs several, and
// nearly all of them are tiny.
type table[K comparable, V any] struct {
	entries []entry[K, V]
	index   map[K]int // nil while there are few
}

type entry[K comparable, V any] struct {
	key   K
	value V
}

// get returns the value of a key, or the zero value.
func (t *table[K, V]) get(key K) (value V) {
	if i, ok := t.index[key]; ok {
		return t.entries[i].value
	}
	for i := 0; t.index == nil && i < len(t.entries); i++ {
		if t.entries[i].key == key {
			return t.entries[i].value
		}
	}
	return value
}

// add adds an entry. The first for a key is the one that get finds.
func (t *table[K, V]) add(key K, value V) {
	if t.entries = append(t.entries, entry[K, V]{key, value}); len(t.entries) <= few {
		return
	}
	first := len(t.entries) - 1
	if t.index == nil {
		t.index, first = make(map[K]int), 0
	}
	for i := first; i < len(t.entries); i++ {
		if _, ok := t.index[t.entries[i].key]; !ok {
			t.index[t.entries[i].key] = i
		}
	}
}

func (t *table[K, V]) clone() table[K, V] {
	return table[K, V]{t.entries[:len(t.entries):len(t.entries)], maps.Clone(t.index)}
}
