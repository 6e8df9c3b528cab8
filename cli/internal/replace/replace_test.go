//go:build unix

package replace

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// twoFiles moves to a new folder that holds the files a and b, and returns their replacements.
func twoFiles(t *testing.T) []File {
	t.Chdir(t.TempDir())
	files := []File{{"a", []byte("old a"), []byte("new a")}, {"b", []byte("old b"), []byte("new b")}}
	for _, f := range files {
		must(t, os.WriteFile(f.Name, f.Old, 0o644))
	}
	return files
}

// contents returns the regular files below the working directory.
func contents(t *testing.T) map[string]string {
	found := map[string]string{}
	must(t, fs.WalkDir(os.DirFS("."), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return err
		}
		content, err := os.ReadFile(name)
		found[name] = string(content)
		return err
	}))
	return found
}

func expectFiles(t *testing.T, want map[string]string) {
	t.Helper()
	if got := contents(t); !maps.Equal(got, want) {
		t.Errorf("files are %q, want %q", got, want)
	}
}

func TestKeepsModeAndLink(t *testing.T) {
	files := twoFiles(t)
	must(t, os.Chmod("a", 0o751))
	must(t, os.Symlink("a", "link"))
	files[0].Name = "link"
	must(t, InPlace(files))
	expectFiles(t, map[string]string{"a": "new a", "b": "new b"})
	if info, err := os.Stat("link"); err != nil || info.Mode() != 0o751 {
		t.Errorf("the linked file is %v, %v", info, err)
	}
}

func TestKeepsOwner(t *testing.T) {
	const user, group = 1234, 5678
	files := twoFiles(t)
	if err := os.Chown("a", user, group); err != nil {
		t.Skipf("this user cannot give a file away: %v", err)
	}
	must(t, InPlace(files))
	info, err := os.Stat("a")
	must(t, err)
	if stat := info.Sys().(*syscall.Stat_t); stat.Uid != user || stat.Gid != group {
		t.Errorf("the owner is %d:%d", stat.Uid, stat.Gid)
	}
}

// A hooked folder lets a test act before each step. Permissions cannot cause the faults, as tests may run as root.
type hooked struct {
	system
	open   func(nth int, f *os.File) (*os.File, error)
	rename func(target string) error
	opened int
}

func (h *hooked) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	f, err := h.system.OpenFile(name, flag, perm)
	if h.opened++; err != nil || h.open == nil {
		return f, err
	}
	return h.open(h.opened, f)
}

func (h *hooked) Rename(from, to string) error {
	if h.rename != nil {
		if err := h.rename(to); err != nil {
			return err
		}
	}
	return h.system.Rename(from, to)
}

func TestFailureAtTheSecondFileChangesNeither(t *testing.T) {
	for name, test := range map[string]struct {
		fault func(t *testing.T, f *os.File) (*os.File, error)
		want  error
	}{
		"full disk": {func(t *testing.T, f *os.File) (*os.File, error) {
			f.Close()
			full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
			if err != nil {
				t.Skipf("no device to stand for a full disk: %v", err)
			}
			return full, nil
		}, syscall.ENOSPC},
		"read-only folder": {func(t *testing.T, f *os.File) (*os.File, error) {
			return nil, errors.Join(f.Close(), os.Remove(f.Name()), syscall.EACCES)
		}, syscall.EACCES},
	} {
		t.Run(name, func(t *testing.T) {
			err := inPlace(t.Context(), &hooked{open: func(nth int, f *os.File) (*os.File, error) {
				if nth == 2 {
					return test.fault(t, f)
				}
				return f, nil
			}}, twoFiles(t))
			if !errors.Is(err, test.want) || !strings.HasPrefix(err.Error(), "cannot write b: ") {
				t.Errorf("got %v, want %v", err, test.want)
			}
			expectFiles(t, map[string]string{"a": "old a", "b": "old b"})
		})
	}
}

func TestRefusesAReadOnlyFile(t *testing.T) {
	files := twoFiles(t)
	must(t, os.Chmod("b", 0o444))
	if err := InPlace(files); !errors.Is(err, errReadOnly) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b"})
}

func TestRefusesAFileSavedMeanwhile(t *testing.T) {
	err := inPlace(t.Context(), &hooked{open: func(_ int, f *os.File) (*os.File, error) {
		return f, os.WriteFile("b", []byte("old b, and more"), 0)
	}}, twoFiles(t))
	if !errors.Is(err, errChanged) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b, and more"})
}

func TestInterruptLeavesNothingBehind(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	err := inPlace(ctx, &hooked{open: func(_ int, f *os.File) (*os.File, error) {
		interrupt()
		return f, nil
	}}, twoFiles(t))
	if !errors.Is(err, errInterrupted) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b"})
}

// The second writer starts when the first has checked the files and renamed none.
func TestWritersTakeTurns(t *testing.T) {
	first := twoFiles(t)
	must(t, os.Symlink(".", "here"))
	second := make(chan error, 1)
	must(t, inPlace(t.Context(), &hooked{rename: func(target string) error {
		if target == "a" {
			go func() { second <- InPlace([]File{{"here/b", first[1].Old, []byte("other b")}}) }()
			time.Sleep(10 * retryInterval)
		}
		return nil
	}}, first))
	if err := <-second; !errors.Is(err, errChanged) {
		t.Errorf("the second writer got %v", err)
	}
	expectFiles(t, map[string]string{"a": "new a", "b": "new b"})
}

func TestWaitingWriterCanBeInterrupted(t *testing.T) {
	files := twoFiles(t)
	release, err := LockFolder(".")
	must(t, err)
	defer release()
	live := temporaryName()
	must(t, os.WriteFile(live, nil, 0o600))
	Tidy([]string{"a"})
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	if err := inPlace(ctx, system{}, files); !errors.Is(err, errInterrupted) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b", live: ""})
}

func TestWriteClearsLeftoversAlone(t *testing.T) {
	files := twoFiles(t)
	must(t, errors.Join(os.WriteFile(temporaryName(), nil, 0o600), os.WriteFile(".mzu-notes.tmp", nil, 0o600)))
	must(t, InPlace(files))
	expectFiles(t, map[string]string{"a": "new a", "b": "new b", ".mzu-notes.tmp": ""})
}

// A kill leaves the files as they are at that step.
func TestFilesAreWholeAtEveryStep(t *testing.T) {
	var seen []string
	look := func() {
		now := contents(t)
		seen = append(seen, now["a"]+", "+now["b"])
	}
	must(t, inPlace(t.Context(), &hooked{
		open:   func(_ int, f *os.File) (*os.File, error) { look(); return f, nil },
		rename: func(string) error { look(); return nil },
	}, twoFiles(t)))
	if got, want := strings.Join(seen, "; "), "old a, old b; old a, old b; old a, old b; new a, old b"; got != want {
		t.Errorf("saw %q, want %q", got, want)
	}
}

func TestFailedRenameSaysWhatWasWritten(t *testing.T) {
	err := inPlace(t.Context(), &hooked{rename: func(target string) error {
		if target == "b" {
			return syscall.EBUSY
		}
		return nil
	}}, twoFiles(t))
	if !errors.Is(err, syscall.EBUSY) || !strings.Contains(err.Error(), "1 before it") {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "new a", "b": "old b"})
}

func TestIntoMakesFolders(t *testing.T) {
	twoFiles(t)
	must(t, Into("out/new", []File{{Name: "sub/a", New: []byte("copy")}}, []string{"a"}))
	expectFiles(t, map[string]string{"a": "old a", "b": "old b", "out/new/sub/a": "copy"})
}

func TestIntoStaysInside(t *testing.T) {
	twoFiles(t)
	must(t, os.Mkdir("out", 0o777))
	must(t, os.Symlink("..", "out/up"))
	must(t, os.Symlink("../a", "out/link"))
	must(t, os.Symlink("../absent", "out/dangling"))
	for _, name := range []string{"../a", "up/a", "up/new/a", "link", "dangling"} {
		if err := Into("out", []File{{Name: "fine"}, {Name: name}}, nil); err == nil {
			t.Errorf("%s was accepted", name)
		}
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b"})
}

func TestIntoSparesSources(t *testing.T) {
	files := twoFiles(t)
	must(t, os.Symlink(".", "here"))
	if err := Into("here", files, []string{"b"}); !errors.Is(err, errSource) {
		t.Errorf("got %v", err)
	}
	expectFiles(t, map[string]string{"a": "old a", "b": "old b"})
}
