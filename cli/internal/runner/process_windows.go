package runner

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"unsafe"

	"golang.org/x/sys/windows"
)

// The console sends Ctrl-C to every process that is attached to it, so here
// mzu has only to outlive the command.
func caughtSignals() []os.Signal { return []os.Signal{os.Interrupt} }

func become(string, []string) {}

// supervise runs the command in a job, which ends it and its solver if this process
// is killed. The folder is then left for the next run to remove.
func supervise(cmd *exec.Cmd, _ string, _ chan os.Signal) error {
	if err := cmd.Start(); err != nil {
		return err
	}
	go relayInterrupt(cmd.Process)
	if job, err := windows.CreateJobObject(nil, nil); err == nil { // or else MiniZinc runs all the same
		defer windows.CloseHandle(job)
		var limits windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
		limits.BasicLimitInformation.LimitFlags = windows.JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE
		windows.SetInformationJobObject(job, windows.JobObjectExtendedLimitInformation, uintptr(unsafe.Pointer(&limits)), uint32(unsafe.Sizeof(limits)))
		cmd.Process.WithHandle(func(process uintptr) { windows.AssignProcessToJobObject(job, windows.Handle(process)) })
	}
	return cmd.Wait()
}

// interruptPipe returns the pipe that a client opens to stop the MiniZinc that it started.
func interruptPipe(pid int) string { return fmt.Sprintf(`\\.\pipe\minizinc-%d`, pid) }

// relayInterrupt listens as MiniZinc does, since this is the process that the client knows.
func relayInterrupt(minizinc *os.Process) {
	name := windows.StringToUTF16Ptr(interruptPipe(os.Getpid()))
	pipe, err := windows.CreateNamedPipe(name, windows.PIPE_ACCESS_INBOUND, windows.PIPE_TYPE_MESSAGE, 1, 0, 0, 0, nil)
	if err != nil {
		return
	}
	// The pipe stays open until this process ends, for the client to write to.
	err = windows.ConnectNamedPipe(pipe, nil)
	if early := errors.Is(err, windows.ERROR_PIPE_CONNECTED) || errors.Is(err, windows.ERROR_NO_DATA); err != nil && !early {
		return
	}
	if theirs, err := os.OpenFile(interruptPipe(minizinc.Pid), os.O_WRONLY, 0); err == nil {
		theirs.Close()
	} else {
		minizinc.Kill() // it is not listening yet
	}
}
