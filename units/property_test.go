package units

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// A forest is some random families, with a plain record of how they grew.
type forest struct {
	families [][]*Basic
	parent   map[*Basic]*Basic
	size     map[*Basic]*big.Rat // in the root of the family
}

func drawForest(t *rapid.T, maxFamily int) forest {
	f := forest{parent: map[*Basic]*Basic{}, size: map[*Basic]*big.Rat{}}
	for i := range 3 {
		family := []*Basic{New(fmt.Sprint("r", i))}
		f.size[family[0]] = big.NewRat(1, 1)
		for j := range rapid.IntRange(0, maxFamily-1).Draw(t, "derived") {
			of := family[j-rapid.IntRange(0, min(j, 2)).Draw(t, "back")]
			k := big.NewRat(rapid.Int64Range(1, 12).Draw(t, "num"), rapid.Int64Range(1, 3).Draw(t, "den"))
			b := Derive(fmt.Sprint("u", i, "_", j), k, of)
			f.parent[b], f.size[b] = of, k.Mul(k, f.size[of])
			family = append(family, b)
		}
		f.families = append(f.families, family)
	}
	return f
}

func drawPowers(t *rapid.T) []int {
	return rapid.SliceOfN(rapid.IntRange(-2, 2), 3, 3).Draw(t, "powers")
}

// draw returns a unit with the given power of each family, in any order.
func (f forest) draw(t *rapid.T, powers []int) Unit {
	var factors []Factor
	for i, family := range f.families {
		factors = append(factors, Factor{rapid.SampledFrom(family).Draw(t, "basic"), powers[i]})
	}
	return product(t, rapid.Permutation(factors).Draw(t, "order")...)
}

// measure returns the size of u in the roots of its families.
func (f forest) measure(u Unit) *big.Rat {
	size := big.NewRat(1, 1)
	for _, factor := range u.Factors() {
		for range factor.Exp {
			size.Mul(size, f.size[factor.Basic])
		}
		for range -factor.Exp {
			size.Quo(size, f.size[factor.Basic])
		}
	}
	return size
}

func TestUnitsFormAGroup(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawForest(t, 1)
		u, v, w := f.draw(t, drawPowers(t)), f.draw(t, drawPowers(t)), f.draw(t, drawPowers(t))
		must := func(u Unit, err error) Unit {
			if err != nil {
				t.Fatal(err)
			}
			return u
		}
		uv := must(u.Mul(v))
		if !uv.Equal(must(v.Mul(u))) {
			t.Error("Mul does not commute")
		}
		if !must(uv.Mul(w)).Equal(must(u.Mul(must(v.Mul(w))))) {
			t.Error("Mul does not associate")
		}
		if !must(u.Mul(must(u.Pow(-1)))).IsOne() {
			t.Error("u/u is not 1")
		}
		if !product(t, uv.Factors()...).Equal(uv) {
			t.Error("a unit is not the product of its factors")
		}
		n := rapid.SampledFrom([]int{-3, -1, 1, 2}).Draw(t, "n")
		if root, ok := must(u.Pow(n)).Root(n); !ok || !slices.Equal(root.Factors(), u.Factors()) {
			t.Error("Root does not undo Pow")
		}
	})
}

func TestMeetIsTheNearestCommonAncestor(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f := drawForest(t, 60)
		ancestors := func(b *Basic) (path []*Basic) {
			for ; b != nil; b = f.parent[b] {
				path = append(path, b)
			}
			return path
		}
		family := f.families[0]
		c := rapid.SampledFrom(family).Draw(t, "c")
		others := ancestors(c)
		for _, b := range family {
			path := ancestors(b)
			want := path[slices.IndexFunc(path, func(a *Basic) bool { return slices.Contains(others, a) })]
			if got, ok := Meet(Of(b), Of(c)); !ok || !got.Equal(Of(want)) || b.Family() != family[0] {
				t.Fatalf("Meet(%s, %s) = %v, want %s", b.Name(), c.Name(), got, want.Name())
			}
		}
	})
}

func TestDowncastReachesTheMeetExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, powers := drawForest(t, 20), drawPowers(t)
		u, v := f.draw(t, powers), f.draw(t, powers)
		meet, ok := Meet(u, v)
		if other, otherOK := Meet(v, u); ok != otherOK || !meet.Equal(other) {
			t.Fatal("Meet does not commute")
		}
		if _, err := Downcast(u, v); errors.Is(err, ErrNoDowncast) == (ok && meet.Equal(v)) {
			t.Fatalf("%v and %v meet in %v, but Downcast gives the error %v", u, v, meet, err)
		}
		if !ok {
			return
		}
		want := new(big.Rat).Quo(f.measure(u), f.measure(meet))
		got, err := Downcast(u, meet)
		if !want.Num().IsInt64() || !want.Denom().IsInt64() {
			if !errors.Is(err, ErrOverflow) {
				t.Fatalf("got %v, %v, want overflow", got, err)
			}
		} else if err != nil || got.Cmp(want) != 0 {
			t.Fatalf("Downcast(%v, %v) = %v, %v, want %v", u, meet, got, err, want)
		}
	})
}

func TestProductAgreesWithMul(t *testing.T) {
	gram := New("gram")
	basics := []*Basic{New("m"), New("s"), gram, Derive("kg", big.NewRat(1000, 1), gram)}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		var factors []Factor
		var want Unit
		var wantErr error
		for range random.IntN(6) {
			f := Factor{Basic: basics[random.IntN(len(basics))], Exp: random.IntN(5) - 2}
			factors = append(factors, f)
			if power, _ := Of(f.Basic).Pow(f.Exp); wantErr == nil {
				want, wantErr = want.Mul(power)
			}
		}
		got, err := Product(factors...)
		if err != wantErr || err == nil && !got.Equal(want) {
			t.Fatalf("Product(%v) = %v, %v; want %v, %v", factors, got, err, want, wantErr)
		}
	}
}
