package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"path/filepath"

	"mzu/cli/internal/shim"
)

const shimAdvice = `Wrote %[1]s, which checks and converts units and then runs %[3]s.

MiniZinc IDE   In Preferences, set the path to MiniZinc to %[2]s
Python         minizinc.Driver.find([%[4]s]).make_default()
Node           await MiniZinc.init({ minizinc: %[5]s });
Anything else  Put %[2]s first on the PATH
`

func (s *session) shim(operands []string) error {
	if len(operands) != 1 || operands[0] == "" {
		return wrongCall("shim needs one folder, to put the program in")
	}
	compiler, err := shim.Compiler(s.minizinc, shim.Bundled())
	switch {
	case err == nil:
		if compiler, err = filepath.Abs(compiler); err != nil {
			return err
		}
	case s.minizinc != "":
		return err
	default:
		s.stderr.Linef("mzu: warning: %v", err)
	}
	args := []string{"run", "--shim-for", cmp.Or(compiler, "minizinc")}
	if s.minizinc != "" {
		args = append(args, "--minizinc", compiler)
	}
	if s.config.Strict {
		args = append(args, "--strict")
	}
	for _, dir := range s.config.IncludeDirs {
		if dir, err = filepath.Abs(dir); err != nil {
			return err
		}
		args = append(args, "-I", dir)
	}
	program, err := shim.Install(operands[0], append(args, "--"))
	if err != nil {
		return err
	}
	dir := filepath.Dir(program)
	fmt.Fprintf(s.stdout.W, shimAdvice, program, dir, cmp.Or(compiler, "the minizinc on the PATH"), literal(dir), literal(program))
	return nil
}

// literal returns text as a string of Python and of JavaScript.
func literal(text string) []byte {
	quoted, _ := json.Marshal(text)
	return quoted
}
