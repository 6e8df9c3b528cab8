package shim

import (
	"strings"
	"testing"
)

func TestCompilerSaysHowToInstall(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if _, err := Compiler("", ""); err == nil || !strings.Contains(err.Error(), "install MiniZinc") {
		t.Errorf("got %v", err)
	}
}
