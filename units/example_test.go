package units_test

import (
	"fmt"
	"math/big"

	"mzu/units"
)

func Example() {
	cm := units.New("cm")
	km := units.Derive("km", big.NewRat(100_000, 1), cm)
	mile := units.Derive("mile", big.NewRat(160_934, 1), cm)

	sum, _ := units.Meet(units.Of(km), units.Of(mile))
	factor, _ := units.Downcast(units.Of(mile), sum)
	fmt.Println("1 mile =", factor.RatString(), sum)

	_, err := units.Downcast(sum, units.Of(km))
	fmt.Println(err)
	// Output:
	// 1 mile = 160934 cm
	// no downcast between the units
}

func ExampleUnit_Mul() {
	m, s := units.New("m"), units.New("s")
	km := units.Derive("km", big.NewRat(1000, 1), m)

	perSecond, _ := units.Of(s).Pow(-1)
	speed, _ := units.Of(m).Mul(perSecond)
	fmt.Println(speed)

	_, err := speed.Mul(units.Of(km))
	fmt.Println(err)
	// Output:
	// m*s^-1
	// two scales of one unit in a product
}

func ExampleUnit_Root() {
	area, _ := units.Of(units.New("m")).Pow(2)
	fmt.Println(area.Root(2))
	_, ok := area.Root(3)
	fmt.Println(ok)
	// Output:
	// m true
	// false
}

// Under a negative power, the larger basic unit makes the smaller unit.
func ExampleMeet() {
	sec := units.New("sec")
	hour := units.Derive("hour", big.NewRat(3600, 1), sec)
	perSec, _ := units.Of(sec).Pow(-1)
	perHour, _ := units.Of(hour).Pow(-1)

	meet, _ := units.Meet(perSec, perHour)
	factor, _ := units.Downcast(perSec, meet)
	fmt.Println(meet, factor.RatString())
	// Output: hour^-1 3600
}
