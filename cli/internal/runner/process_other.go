//go:build !unix

package runner

import "os"

// The console sends Ctrl-C to every process that is attached to it, so here
// mzu has only to outlive the command.

func caughtSignals() []os.Signal { return []os.Signal{os.Interrupt} }

func ignore(os.Signal) {}

func become(string, []string) {}

func endAs(*os.ProcessState) {}

func exitStatus(state *os.ProcessState) int { return state.ExitCode() }

// A file that is open cannot be removed, so it needs no other lock.

func hold(*os.File) bool { return true }

func isFree(lock string) bool { return os.Remove(lock) == nil }
