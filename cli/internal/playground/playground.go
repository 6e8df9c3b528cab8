// Package playground is the part of the playground that runs as WebAssembly:
// the language server without a file system, and one more request, which erases
// a model so that the browser can solve it.
package playground

import (
	"bufio"
	"encoding/json"
	"io"
	"io/fs"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/cli/internal/lsp"
	"mzu/infer"
)

const methodErase = "playground/erase"

// Serve answers JSON-RPC messages until the channel is closed or the language
// server ends. They come and go one by one, without the protocol's headers.
// It does not call send concurrently.
func Serve(messages <-chan string, send func(message string)) error {
	var sending sync.Mutex
	reply := func(message []byte) {
		sending.Lock()
		defer sending.Unlock()
		send(string(message))
	}
	in, toServer := io.Pipe()
	fromServer, out := io.Pipe()
	go func() { toServer.CloseWithError(route(messages, toServer, reply)) }()
	go func() {
		noFiles := func(string) ([]byte, error) { return nil, fs.ErrNotExist }
		out.CloseWithError(lsp.Serve(in, out, infer.Config{ReadFile: noFiles}))
	}()
	for framed := bufio.NewReader(fromServer); ; {
		var message json.RawMessage
		if err := (jsonrpc2.VSCodeObjectCodec{}).ReadObject(framed, &message); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		reply(message)
	}
}

// route answers the requests to erase, and passes all else to the language server.
func route(messages <-chan string, server io.Writer, reply func([]byte)) error {
	for message := range messages {
		var request struct {
			ID     json.RawMessage
			Method string
			Params project
		}
		if json.Unmarshal([]byte(message), &request) != nil || request.Method != methodErase {
			if err := (jsonrpc2.VSCodeObjectCodec{}).WriteObject(server, json.RawMessage(message)); err != nil {
				return err
			}
			continue
		}
		response, err := json.Marshal(struct {
			Version string          `json:"jsonrpc"`
			ID      json.RawMessage `json:"id"`
			Result  erasure         `json:"result"`
		}{"2.0", request.ID, erase(request.Params)})
		if err != nil {
			return err
		}
		reply(response)
	}
	return nil
}
