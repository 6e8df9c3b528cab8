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
		paceCollector(0, headroom+treeSize(args))
	}
	os.Exit(cli.Main(args, os.Stdin, os.Stdout, os.Stderr))
}
