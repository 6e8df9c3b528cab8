//go:build !unix && !windows

package runner

import (
	"os"
	"os/exec"
)

func caughtSignals() []os.Signal { return []os.Signal{os.Interrupt} }

func become(string, []string) {}

func supervise(cmd *exec.Cmd, _ string, _ chan os.Signal) error { return cmd.Run() }
