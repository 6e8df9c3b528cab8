package report

import (
	"testing"

	"mzu/internal/proptest"
)

func TestMain(m *testing.M) {
	proptest.Seed()
	m.Run()
}
