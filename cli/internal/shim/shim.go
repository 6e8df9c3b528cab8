// Package shim makes a program called minizinc that runs mzu, and finds the
// real MiniZinc behind any number of them.
//
// The program is a shell script, which follows mzu through its upgrades.
// On Windows clients start nothing but an .exe, so there it is a copy of mzu,
// with a file beside it that holds the arguments.
package shim

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"

	"mzu/cli/internal/replace"
	"mzu/internal/lang/source"
)

const (
	scriptHead = "#!/bin/sh\n# Written by mzu shim: MiniZinc, with units checked and converted.\n"

	// argumentsSuffix makes the name of that file from the name of the copy.
	argumentsSuffix = ".mzu"

	// depthVariable counts the shims that a process descends from. A solver may
	// call MiniZinc again, but past maxDepth they can only be calling each other.
	depthVariable = "MZU_SHIM_DEPTH"
	maxDepth      = 8
)

// Install puts a program in dir that calls this one with args, and then with its own
// arguments. It returns the program's absolute path, and replaces no other than a shim.
func Install(dir string, args []string) (string, error) {
	program, err := filepath.Abs(filepath.Join(dir, programName()))
	if err != nil {
		return "", err
	}
	if _, err := os.Lstat(program); !errors.Is(err, fs.ErrNotExist) && !isShim(program) {
		return "", fmt.Errorf("%s is there already and is no shim of mzu's; choose another folder", program)
	}
	self, err := os.Executable()
	if err != nil {
		return "", err
	}
	files, err := contents(self, filepath.Dir(program), args)
	if err != nil {
		return "", err
	}
	if err := replace.Into(dir, files, nil); err != nil {
		return "", err
	}
	for _, f := range files {
		err = errors.Join(err, os.Chmod(filepath.Join(dir, f.Name), 0o755))
	}
	return program, err
}

func programName() string {
	if runtime.GOOS == "windows" {
		return "minizinc.exe"
	}
	return "minizinc"
}

// contents returns the files of a shim in dir for the mzu at self.
func contents(self, dir string, args []string) ([]replace.File, error) {
	if runtime.GOOS == "windows" {
		binary, err := os.ReadFile(self)
		list, _ := json.Marshal(args)
		return []replace.File{{Name: programName() + argumentsSuffix, New: list}, {Name: programName(), New: binary}}, err
	}
	var files []replace.File
	if strings.Contains(self, "/go-build") { // go run is about to remove it
		binary, err := os.ReadFile(self)
		if err != nil {
			return nil, err
		}
		files, self = []replace.File{{Name: ".mzu", New: binary}}, filepath.Join(dir, ".mzu")
	} else if named := onPath("mzu"); len(named) > 0 && source.RealPath(named[0]) == source.RealPath(self) {
		self = named[0] // a package manager's link stays, when its target goes with the version
	}
	script := scriptHead + "exec"
	for _, word := range append([]string{self}, args...) {
		script += " '" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	return append(files, replace.File{Name: programName(), New: []byte(script + ` "$@"` + "\n")}), nil
}

// Arguments returns what this program is to put before its own arguments,
// which is nothing unless it is a shim's copy of mzu.
func Arguments() ([]string, error) {
	self, err := os.Executable()
	if err != nil || !strings.EqualFold(filepath.Base(self), "minizinc.exe") {
		return nil, nil
	}
	var args []string
	list, err := os.ReadFile(self + argumentsSuffix)
	if err == nil {
		err = json.Unmarshal(list, &args)
	}
	if err != nil {
		return nil, fmt.Errorf("the shim is damaged (%w); run mzu shim again", err)
	}
	return args, nil
}

func isShim(program string) bool {
	if _, err := os.Stat(source.RealPath(program) + argumentsSuffix); err == nil {
		return true
	}
	f, err := os.Open(program)
	if err != nil {
		return false
	}
	defer f.Close()
	head, _ := io.ReadAll(io.LimitReader(f, int64(len(scriptHead))))
	return string(head) == scriptHead
}

// Enter records that a shim is running. It fails if the program that the shim
// takes for MiniZinc has turned out to call the shim again.
func Enter() error {
	depth, _ := strconv.Atoi(os.Getenv(depthVariable))
	if depth >= maxDepth {
		return errors.New("what the shim takes for MiniZinc calls the shim again; name the real one with mzu shim --minizinc")
	}
	return os.Setenv(depthVariable, strconv.Itoa(depth+1))
}
