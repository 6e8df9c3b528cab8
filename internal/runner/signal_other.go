//go:build !unix

package runner

import (
	"os"
	"os/exec"
)

// The console sends Ctrl-C to every process that is attached to it, so here
// mzu has only to outlive the command.

func caughtSignals() []os.Signal { return []os.Signal{os.Interrupt} }

func detach(*exec.Cmd) {}

func forward(*exec.Cmd, os.Signal) {}

func exitStatus(state *os.ProcessState) int { return state.ExitCode() }
