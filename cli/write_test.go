//go:build unix

package cli

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// parts is the number of files that the model of manyFiles includes.
const parts = 40

// manyFiles moves to a new folder with a model, m.mzn, that has the unit u in each of its files.
func manyFiles(t *testing.T) {
	t.Chdir(t.TempDir())
	var err error
	main := "unit type u;\n"
	for i := range parts {
		main += fmt.Sprintf("include \"p%d.mzn\";\n", i)
		err = errors.Join(err, os.WriteFile(fmt.Sprintf("p%d.mzn", i), fmt.Appendf(nil, "int@u: x%d;\n", i), 0o666))
	}
	if err := errors.Join(err, os.WriteFile("m.mzn", []byte(main), 0o666)); err != nil {
		t.Fatal(err)
	}
}

// inUnit counts the included files that have a unit.
func inUnit(unit string) (n int) {
	for i := range parts {
		if text, _ := os.ReadFile(fmt.Sprintf("p%d.mzn", i)); strings.HasPrefix(string(text), "int@"+unit+":") {
			n++
		}
	}
	return n
}

func temporaries() []string {
	names, _ := filepath.Glob(".mzu-*")
	return names
}

func renaming(unit string) *exec.Cmd { return exec.Command("mzu", "rename", "-w", "u", unit, "m.mzn") }

func TestOneOfTwoRenamesWins(t *testing.T) {
	for range 5 {
		manyFiles(t)
		v, w := renaming("v"), renaming("w")
		if err := errors.Join(v.Start(), w.Start()); err != nil {
			t.Fatal(err)
		}
		vErr, wErr := v.Wait(), w.Wait()
		winner := "v"
		if vErr != nil {
			winner = "w"
		}
		if (vErr == nil) == (wErr == nil) || inUnit(winner) != parts || temporaries() != nil {
			t.Fatalf("got %v and %v, with %d files in %s, and left %v", vErr, wErr, inUnit(winner), winner, temporaries())
		}
	}
}

// signalWriter sends a signal to a rename once it has begun to write, unless it ends first.
func signalWriter(t *testing.T, s syscall.Signal) {
	manyFiles(t)
	writer := renaming("v")
	if err := writer.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- writer.Wait() }()
	for temporaries() == nil && len(ended) == 0 {
	}
	writer.Process.Signal(s)
	<-ended
}

func TestSignalLeavesAllFilesOrNoneWritten(t *testing.T) {
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if signal.Ignored(s) {
			continue
		}
		if signalWriter(t, s); inUnit("v")%parts != 0 || temporaries() != nil {
			t.Errorf("%v left %d files written, and %v", s, inUnit("v"), temporaries())
		}
	}
}

func TestWriteAfterAKillClearsWhatWasLeft(t *testing.T) {
	signalWriter(t, syscall.SIGKILL)
	if err := os.WriteFile("other.mzn", []byte("unit type u;"), 0o666); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command("mzu", "erase", "-w", "other.mzn").CombinedOutput(); err != nil || temporaries() != nil {
		t.Errorf("%v %s; left %v", err, out, temporaries())
	}
}
