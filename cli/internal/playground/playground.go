// Package playground is the part of the playground that runs as WebAssembly:
// the language server without a file system, and one more request, which erases
// a model so that the browser can solve it.
package playground

import (
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"sync"

	"mzu/cli/internal/lsp"
	"mzu/infer"
)

const methodErase = "playground/erase"

// Serve answers JSON-RPC messages until the channel is closed or the language
// server ends. They come and go one by one, without the protocol's headers.
// It does not call send concurrently.
func Serve(messages <-chan string, send func(message string)) error {
	var sending sync.Mutex
	reply := func(message []byte) error {
		sending.Lock()
		defer sending.Unlock()
		send(string(message))
		return nil
	}
	// The language server receives all but the requests to erase.
	receive := func() ([]byte, error) {
		for message := range messages {
			var request struct {
				ID     json.RawMessage
				Method string
				Params project
			}
			if json.Unmarshal([]byte(message), &request) != nil || request.Method != methodErase {
				return []byte(message), nil
			}
			if request.ID != nil {
				result, _ := json.Marshal(erase(request.Params))
				reply(fmt.Appendf(nil, `{"jsonrpc":"2.0","id":%s,"result":%s}`, request.ID, result))
			}
		}
		return nil, io.EOF
	}
	noFiles := func(string) ([]byte, error) { return nil, fs.ErrNotExist }
	return lsp.ServeMessages(receive, reply, infer.Config{ReadFile: noFiles})
}
