package main

import (
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A cost is what a run of a program takes.
type cost struct {
	time   time.Duration // on the wall clock
	memory int64         // at its peak, in bytes; 0 where the system does not tell
}

func (c cost) milliseconds() float64 { return 1000 * c.time.Seconds() }

func (c cost) String() string {
	if c.memory == 0 {
		return fmt.Sprintf("%.0f ms", c.milliseconds())
	}
	return fmt.Sprintf("%.0f ms, %.0f MiB", c.milliseconds(), float64(c.memory)/(1<<20))
}

// least runs the commands in turn, several times over, and returns the least
// time and memory of each: whatever else the machine does can only add to them.
func least(runs int, commands ...[]string) ([]cost, error) {
	costs := make([]cost, len(commands))
	for run := range runs {
		for i, command := range commands {
			c, err := measure(command)
			if err != nil {
				return nil, err
			}
			if run > 0 {
				c = cost{min(c.time, costs[i].time), min(c.memory, costs[i].memory)}
			}
			costs[i] = c
		}
	}
	return costs, nil
}

func measure(command []string) (cost, error) {
	process := exec.Command(command[0], command[1:]...)
	start := time.Now()
	if err := process.Run(); err != nil {
		return cost{}, fmt.Errorf("%s: %w", strings.Join(command, " "), err)
	}
	return cost{time.Since(start), peakMemory(process.ProcessState)}, nil
}
