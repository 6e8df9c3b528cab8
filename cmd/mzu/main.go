// Mzu infers, checks and erases the units of MiniZinc models.
// Run "mzu help" for its commands.
package main

import (
	"os"

	"mzu/cli"
)

func main() {
	args := os.Args[1:]
	if server := len(args) > 0 && args[0] == "lsp"; !server && os.Getenv("GOGC") == "" {
		size := treeSize(args)
		useHugePages(size)
		paceCollector(0, headroom+size)
	}
	os.Exit(cli.Main(args, os.Stdin, os.Stdout, os.Stderr))
}
