package cli

import "mzu/internal/runner"

func (s *session) run(operands []string) error {
	if len(operands) == 0 {
		return wrongCall("run needs a model")
	}
	if operands[0] == stdinPath {
		return wrongCall("run needs a file, as standard input is MiniZinc's")
	}
	m, err := s.erased(operands[0])
	if m == nil {
		return err
	}
	program, err := runner.Find(s.minizinc)
	if err != nil {
		return err
	}
	s.stderr.buffer.Flush()
	s.status, err = runner.Run(runner.Job{
		Program:     program,
		Files:       m.Result.Files,
		Erased:      m.Rewrites,
		IncludeDirs: s.config.IncludeDirs,
		Args:        operands[1:],
		Stdin:       s.stdin,
		Stdout:      s.stdout.direct,
		Stderr:      s.stderr.direct,
	})
	return err
}
