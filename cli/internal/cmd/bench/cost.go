package main

import (
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A cost is what a run of a program takes.
type cost struct {
	ms  float64 // on the wall clock
	mib float64 // at its peak; 0 where the system does not tell
}

func (c cost) String() string {
	if c.mib == 0 {
		return fmt.Sprintf("%.0f ms", c.ms)
	}
	return fmt.Sprintf("%.0f ms, %.0f MiB", c.ms, c.mib)
}

// least runs the commands in turn, several times over, and returns the least
// time and memory of each: whatever else the machine does can only add to them.
func least(commands ...[]string) ([]cost, error) {
	costs := make([]cost, len(commands))
	for run := range *runs {
		for i, command := range commands {
			process := exec.Command(command[0], command[1:]...)
			start := time.Now()
			if err := process.Run(); err != nil {
				return nil, fmt.Errorf("%s: %w", strings.Join(command, " "), err)
			}
			c := cost{1000 * time.Since(start).Seconds(), float64(peakMemory(process.ProcessState)) / (1 << 20)}
			if run > 0 {
				c = cost{min(c.ms, costs[i].ms), min(c.mib, costs[i].mib)}
			}
			costs[i] = c
		}
	}
	return costs, nil
}
