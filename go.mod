module mzu

go 1.26.0

require (
	github.com/aymanbagabas/go-udiff v0.4.2
	github.com/crillab/gophersat v1.4.0
	github.com/emirpasic/gods v1.18.1
	github.com/rivo/uniseg v0.4.7
	github.com/rogpeppe/go-internal v1.16.0
	github.com/sourcegraph/jsonrpc2 v0.2.5
	github.com/spf13/pflag v1.1.0
	golang.org/x/sys v0.50.0
	golang.org/x/term v0.48.0
	pgregory.net/rapid v1.3.0
)

require golang.org/x/tools v0.26.0 // indirect
