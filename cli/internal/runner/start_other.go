//go:build !unix && !windows

package runner

import (
	"os"
	"os/exec"
)

func start(cmd *exec.Cmd, _ string, _ chan<- os.Signal) (child, error) {
	return child{ignore, func() {}}, cmd.Start()
}
