//go:build !unix && !windows

package runner

import "os/exec"

func start(cmd *exec.Cmd, _ string) (release func(), err error) { return func() {}, cmd.Start() }
