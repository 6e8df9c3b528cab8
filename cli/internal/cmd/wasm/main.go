//go:build js

// Wasm is mzu for the playground's web worker. It takes each JSON-RPC message
// as a string through the global function mzuReceive, which it defines, and
// answers through mzuSend, which the worker must have defined.
package main

import (
	"log"
	"syscall/js"

	"mzu/cli/internal/playground"
)

func main() {
	messages := make(chan string)
	js.Global().Set("mzuReceive", js.FuncOf(func(_ js.Value, args []js.Value) any {
		messages <- args[0].String()
		return nil
	}))
	send := func(message string) { js.Global().Call("mzuSend", message) }
	if err := playground.Serve(messages, send); err != nil {
		log.Fatal(err)
	}
}
