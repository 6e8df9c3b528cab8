package solver

import (
	"testing"

	"mzu/internal/proptest"
)

func TestMain(m *testing.M) {
	proptest.Seed()
	proptest.Set("checks", "1000")
	m.Run()
}
