package cli

import (
	"errors"

	"mzu/cli/internal/lsp"
)

func (s *session) lsp(operands []string) error {
	if len(operands) > 0 {
		return wrongCall("lsp takes no file: the editor says which are open")
	}
	err := lsp.Serve(s.stdin, s.stdout.direct, s.config)
	if errors.Is(err, lsp.ErrNoShutdown) {
		s.fault() // the status that the protocol prescribes
		return nil
	}
	return err
}
