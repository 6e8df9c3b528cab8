package units

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"testing"
)

// product multiplies factors that are known to fit together.
func product(t interface{ Fatal(...any) }, factors ...Factor) Unit {
	var u Unit
	for _, f := range factors {
		v, err := Of(f.Basic).Pow(f.Exp)
		if err == nil {
			u, err = u.Mul(v)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return u
}

func whole(name string, factor int64, of *Basic) *Basic {
	return Derive(name, big.NewRat(factor, 1), of)
}

func TestString(t *testing.T) {
	m, s := New("m"), New("s")
	for want, factors := range map[string][]Factor{
		"1":      {{m, 2}, {m, -2}},
		"m*s^-1": {{m, 1}, {s, -1}},
		"s^-1*m": {{s, -1}, {m, 1}},
		"s^3*m":  {{s, 1}, {m, 1}, {s, 2}},
	} {
		if got := product(t, factors...).String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestProductErrors(t *testing.T) {
	m := New("m")
	km := whole("km", 1000, m)
	for _, test := range []struct {
		f, g Factor
		want error
	}{
		{Factor{km, 1}, Factor{m, 1}, ErrMixedScales},
		{Factor{km, 1}, Factor{m, -1}, ErrMixedScales},
		{Factor{m, 1}, Factor{New("m"), -1}, nil},
		{Factor{m, MaxExponent - 1}, Factor{m, 1}, nil},
		{Factor{m, MaxExponent}, Factor{m, 1}, ErrOverflow},
		{Factor{m, -MaxExponent}, Factor{m, -1}, ErrOverflow},
	} {
		u, v := product(t, test.f), product(t, test.g)
		if _, err := u.Mul(v); !errors.Is(err, test.want) {
			t.Errorf("%v times %v: got error %v, want %v", u, v, err, test.want)
		}
	}
	for _, n := range []int{MaxExponent/2 + 1, math.MaxInt, math.MinInt} {
		if _, err := product(t, Factor{m, 2}).Pow(n); !errors.Is(err, ErrOverflow) {
			t.Errorf("(m^2)^%d: got error %v, want overflow", n, err)
		}
	}
	for _, n := range []int{0, 2, math.MinInt} {
		if u, ok := Of(m).Root(n); ok {
			t.Errorf("m has the root %v of degree %d", u, n)
		}
	}
}

func TestNegativePowers(t *testing.T) {
	m, sec := New("m"), New("sec")
	km, hour := whole("km", 1000, m), whole("hour", 60, whole("minute", 60, sec))
	fast := product(t, Factor{km, 2}, Factor{sec, -1})
	slow := product(t, Factor{hour, -1}, Factor{m, 2})
	if meet, ok := Meet(fast, slow); !ok || meet.String() != "m^2*hour^-1" {
		t.Errorf("Meet = %v, %t", meet, ok)
	}
	if k, err := Downcast(fast, slow); err != nil || k.RatString() != "3600000000" {
		t.Errorf("Downcast = %v, %v", k, err)
	}
	if meet, ok := Meet(product(t, Factor{km, -1}), product(t, Factor{whole("mile", 1609, m), -1})); ok {
		t.Errorf("1/km and 1/mile meet in %v", meet)
	}
}

func TestDowncastOverflow(t *testing.T) {
	bit := New("bit")
	pair, half := whole("pair", 2, bit), Derive("half", big.NewRat(1, 2), bit)
	for _, b := range []*Basic{pair, half} {
		for exp, want := range map[int]error{62: nil, 63: ErrOverflow, MaxExponent: ErrOverflow} {
			if _, err := Downcast(product(t, Factor{b, exp}), product(t, Factor{bit, exp})); !errors.Is(err, want) {
				t.Errorf("%s^%d: got error %v, want %v", b.Name(), exp, err, want)
			}
		}
	}
	same := product(t, Factor{whole("same", 1, bit), MaxExponent})
	if k, err := Downcast(same, product(t, Factor{bit, MaxExponent})); err != nil || k.RatString() != "1" {
		t.Errorf("a factor of 1: got %v, %v", k, err)
	}
}

func TestFactorsAreNotShared(t *testing.T) {
	g, k := New("g"), big.NewRat(1000, 1)
	kg := Derive("kg", k, g)
	k.SetInt64(7)
	for range 2 {
		got, _ := Downcast(Of(kg), Of(g))
		if got.RatString() != "1000" {
			t.Fatalf("the factor changed to %v", got)
		}
		got.SetInt64(7)
	}
}

func TestDeriveRejectsZero(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("no panic")
		}
	}()
	whole("nothing", 0, New("m"))
}

func TestDeepFamily(t *testing.T) {
	chain := []*Basic{New("u0")}
	for i := range 100_000 {
		chain = append(chain, whole("u", 1000, chain[i]))
	}
	deepest := Of(chain[len(chain)-1])
	for i, b := range chain {
		if meet, _ := Meet(deepest, Of(b)); !meet.Equal(Of(b)) {
			t.Fatalf("wrong meet at depth %d", i)
		}
	}
	if _, err := Downcast(deepest, Of(chain[0])); !errors.Is(err, ErrOverflow) {
		t.Errorf("to the root: got error %v, want overflow", err)
	}
	if k, err := Downcast(deepest, Of(chain[len(chain)-4])); err != nil || k.RatString() != "1000000000" {
		t.Errorf("three steps: got %v, %v", k, err)
	}
}

func TestHotPathsDoNotAllocate(t *testing.T) {
	var forwards, backwards Unit
	for i := range 500 {
		b := Of(New(fmt.Sprint("u", i)))
		forwards, _ = forwards.Mul(b)
		backwards, _ = b.Mul(backwards)
	}
	allocs := testing.AllocsPerRun(10, func() {
		u, _ := forwards.Mul(Unit{})
		if meet, _ := Meet(u, backwards); !meet.Equal(backwards) {
			t.Error("the order of factors matters")
		}
	})
	if allocs != 0 {
		t.Errorf("%v allocations", allocs)
	}
}
