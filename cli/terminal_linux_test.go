package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"mzu/internal/mzntest"
)

// A terminal has mzu run as its foreground job.
type terminal struct {
	t        *testing.T
	keyboard *os.File
	screen   *bufio.Reader
	mzu      *exec.Cmd
}

// runAtTerminal runs a model with units, beside the shell script ./program.
func runAtTerminal(t *testing.T, program string, extra []*os.File, args ...string) terminal {
	requireInterrupts(t)
	t.Chdir(t.TempDir())
	keyboard, err := os.OpenFile("/dev/ptmx", os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Skipf("this test needs a pseudo-terminal: %v", err)
	}
	t.Cleanup(func() { keyboard.Close() })
	var tty *os.File
	raw, _ := keyboard.SyscallConn()
	raw.Control(func(fd uintptr) {
		number, _ := unix.IoctlGetUint32(int(fd), unix.TIOCGPTN)
		unix.IoctlSetPointerInt(int(fd), unix.TIOCSPTLCK, 0)
		tty, err = os.OpenFile(fmt.Sprint("/dev/pts/", number), os.O_RDWR|syscall.O_NOCTTY, 0)
	})
	mzu := exec.CommandContext(t.Context(), "mzu", append([]string{"run"}, args...)...)
	mzu.Stdin, mzu.Stdout, mzu.Stderr, mzu.ExtraFiles = tty, tty, tty, extra
	mzu.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := errors.Join(err, writeSolver(program), mzu.Start(), tty.Close(), keyboard.SetDeadline(time.Now().Add(time.Minute))); err != nil {
		t.Fatal(err)
	}
	return terminal{t, keyboard, bufio.NewReader(keyboard), mzu}
}

// expect reads the screen up to a line that ends in text.
func (term terminal) expect(text string) {
	term.t.Helper()
	for shown := ""; !strings.HasSuffix(shown, text+"\r\n"); {
		line, err := term.screen.ReadString('\n')
		if shown += line; err != nil {
			term.t.Fatalf("no %q in %q: %v", text, shown, err)
		}
	}
}

func TestMiniZincReadsTheTerminalAndGetsEachInterruptOnce(t *testing.T) {
	term := runAtTerminal(t, "exec count-interrupts", nil, "--minizinc", "./program", "m.mzn")
	term.expect("ready")
	for i, interrupt := range []func(){
		func() { term.keyboard.WriteString("\x03") },
		func() { term.mzu.Process.Signal(os.Interrupt) },
		func() { term.keyboard.WriteString("\x03") },
	} {
		interrupt()
		term.expect("interrupted")
		time.Sleep(200 * time.Millisecond) // for a second one to arrive
		term.keyboard.WriteString("word\n")
		term.expect(fmt.Sprint("word after ", i+1))
	}
	term.keyboard.WriteString("quit\n")
	if err := term.mzu.Wait(); err != nil {
		t.Error(err)
	}
}

func TestKeysStopTheSolver(t *testing.T) {
	mzntest.Require(t)
	for name, key := range map[string]string{"interrupt": "\x03", "quit": "\x1c"} {
		t.Run(name, func(t *testing.T) {
			alive, held, err := os.Pipe()
			if err != nil {
				t.Fatal(err)
			}
			defer alive.Close()
			term := runAtTerminal(t, endlessSolver, []*os.File{held}, "--solver", "./s.msc", "m.mzn")
			held.Close()
			term.expect("started")
			term.keyboard.WriteString(key)
			alive.SetDeadline(time.Now().Add(time.Minute))
			if _, err := io.ReadAll(alive); err != nil {
				t.Fatalf("something is still running: %v", err)
			}
			term.mzu.Wait()
		})
	}
}
