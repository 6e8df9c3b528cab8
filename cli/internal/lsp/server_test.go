package lsp

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
)

func TestLifecycle(t *testing.T) {
	c := connect(t, infer.Config{})
	c.wantRefusal(codeNotInitialized, "textDocument/hover", positionParams{})
	early := c.open("early.mzn", "int: ;")
	c.wantRefusal(jsonrpc2.CodeInvalidParams, "initialize", c.initializeParams(basic, `{"style": "bold"}`))
	c.wantRefusal(jsonrpc2.CodeInvalidParams, "initialize", c.initializeParams(basic, `{"includeDirs": "lib"}`))

	can := ask[initialized](c, "initialize", c.initializeParams(`{"workspace": []}`, "[]")).Capabilities
	const syncIncremental = 2
	if !can.Hover || !can.InlayHint.ResolveProvider || can.Sync.Change != syncIncremental {
		t.Errorf("the capabilities are %+v", can)
	}
	c.wantCodes(early)
	c.wantRefusal(jsonrpc2.CodeInvalidRequest, "initialize", c.initializeParams(basic, "null"))
	c.wantRefusal(jsonrpc2.CodeMethodNotFound, "textDocument/formatting", struct{}{})
	c.wantRefusal(jsonrpc2.CodeInvalidParams, "textDocument/hover", nil)
	c.wantRefusal(jsonrpc2.CodeInvalidParams, "textDocument/hover", []int{1})
	c.notify("$/unknown", nil)
	c.notify(methodDidChange, "nonsense")
	c.retype(early, "")
	if h := ask[*hover](c, "textDocument/hover", positionParams{Document: documentID{early}}); h != nil {
		t.Errorf("a document that is not open has the hover %+v", h)
	}

	ask[*struct{}](c, "shutdown", nil)
	c.wantRefusal(jsonrpc2.CodeInvalidRequest, "textDocument/hover", positionParams{})
	c.notify("exit", nil)
	if err := <-c.ended; err != nil {
		t.Errorf("Serve: %v", err)
	}
}

func TestExitWithoutShutdown(t *testing.T) {
	c := start(t, basic)
	c.notify("exit", nil)
	if err := <-c.ended; err != ErrNoShutdown {
		t.Errorf("Serve: %v, want %v", err, ErrNoShutdown)
	}
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

const initializeRequest = `{"jsonrpc":"2.0","id":"first","method":"initialize","params":{}}`

func TestWire(t *testing.T) {
	for _, test := range []struct{ name, in, wantOut, wantErr string }{
		{name: "nothing"},
		{name: "answer before the end", in: frame(initializeRequest), wantOut: `"id":"first","result":{`},
		{name: "other headers", in: "Content-Type: x\r\n" + strings.ToLower(frame(initializeRequest+"\n")), wantOut: `"result":{`},
		{name: "negative ID", in: frame(strings.Replace(initializeRequest, `"first"`, "-7", 1)), wantOut: `"id":-7,"result":{`},
		{name: "negative ID refused", in: frame(`{"id":-2147483648,"method":"shutdown"}`), wantOut: `"id":-2147483648,"error":{`},
		{name: "ID of any kind", in: frame(`{"id":1.5,"method":"shutdown"}`), wantOut: `"id":1.5,"error":{"code":-32002`},
		{name: "null result", in: frame(initializeRequest) + frame(`{"id":0,"method":"shutdown"}`), wantOut: `"id":0,"result":null}`},
		{name: "not JSON", in: frame("{oops"), wantOut: `"id":null,"error":{"code":-32700`},
		{name: "not a request", in: frame("[1]"), wantOut: `"id":null,"error":{"code":-32600`},
		{name: "after a malformed message", in: frame("null") + frame("") + frame(initializeRequest), wantOut: `"result":{`},
		{name: "no header", in: "hello\n", wantErr: "no Content-Length"},
		{name: "huge length", in: "Content-Length: 99999999999\r\n\r\n", wantErr: "Content-Length"},
		{name: "cut short", in: "Content-Length: 5\r\n\r\n", wantErr: "unexpected EOF"},
	} {
		t.Run(test.name, func(t *testing.T) {
			var out strings.Builder
			err := Serve(strings.NewReader(test.in), &out, infer.Config{})
			if (err != nil) != (test.wantErr != "") || err != nil && !strings.Contains(err.Error(), test.wantErr) {
				t.Errorf("Serve: %v, want the error %q", err, test.wantErr)
			}
			if !strings.Contains(out.String(), test.wantOut) {
				t.Errorf("the output is %q, want %q in it", &out, test.wantOut)
			}
		})
	}
}

func TestClientGone(t *testing.T) {
	reader, out := io.Pipe()
	reader.Close()
	if err := Serve(strings.NewReader(frame(initializeRequest)), out, infer.Config{}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("Serve: %v, want %v", err, io.ErrClosedPipe)
	}
}

// A gate is a file system with one empty file, slow.mzn. It holds up the first analysis that reads it.
type gate struct {
	reads           atomic.Int32
	reached, opened chan struct{}
}

func (g *gate) readFile(name string) ([]byte, error) {
	if !strings.HasSuffix(name, "slow.mzn") {
		return nil, fs.ErrNotExist
	}
	if g.reads.Add(1) == 1 {
		close(g.reached)
		<-g.opened
	}
	return nil, nil
}

const gated = `include "slow.mzn"; ` + sound

// busyServer returns a client whose server is in the middle of an analysis until release is called.
func busyServer(t *testing.T) (c *client, uri string, g *gate, release func()) {
	g = &gate{reached: make(chan struct{}), opened: make(chan struct{})}
	c = connect(t, infer.Config{ReadFile: g.readFile}).initialize(basic, "null")
	uri = c.open("a.mzn", gated)
	<-g.reached
	return c, uri, g, func() {
		c.notify("$/flush", nil) // the pipe has no buffer, so all before this is in the queue
		close(g.opened)
	}
}

func (c *client) dispatchHover(uri string, options ...jsonrpc2.CallOption) jsonrpc2.Waiter {
	c.Helper()
	params := positionParams{documentID{uri}, last(gated, "limit").Start}
	call, err := c.conn.DispatchCall(c.Context(), "textDocument/hover", params, options...)
	if err != nil {
		c.Fatal(err)
	}
	return call
}

func TestBurstCostsOneAnalysis(t *testing.T) {
	c, uri, g, release := busyServer(t)
	var calls []jsonrpc2.Waiter
	for i := range 50 {
		c.retype(uri, gated+strings.Repeat(" ", i))
		calls = append(calls, c.dispatchHover(uri))
	}
	c.retype(uri, gated+slip)
	release()
	for _, call := range calls {
		var h hover
		if err := call.Wait(t.Context(), &h); err != nil || !strings.Contains(h.Contents.Value, "kg") {
			t.Fatalf("hover: %+v, %v", h, err)
		}
	}
	c.wantCodes(uri, "unit-mismatch")
	if got := g.reads.Load(); got != 2 {
		t.Errorf("there were %d analyses, want 2", got)
	}
}

func TestCancel(t *testing.T) {
	c, uri, _, release := busyServer(t)
	id := jsonrpc2.ID{Str: "unwanted", IsString: true}
	cancelled, kept := c.dispatchHover(uri, jsonrpc2.PickID(id)), c.dispatchHover(uri)
	c.notify("$/cancelRequest", map[string]jsonrpc2.ID{"id": id})
	release()
	wantCode(t, cancelled.Wait(t.Context(), nil), codeCancelled)
	if err := kept.Wait(t.Context(), nil); err != nil {
		t.Errorf("the other request: %v", err)
	}
}

func TestCancelNegativeID(t *testing.T) {
	cancel := parseMessage([]byte(`{"method":"$/cancelRequest","params":{"id":-3}}`))
	isCancelled := func(id string) bool {
		return parseMessage([]byte(`{"id":` + id + `,"method":"shutdown"}`)).isCancelledBy(cancel)
	}
	if negative, positive := isCancelled("-3"), isCancelled("3"); !negative || positive {
		t.Errorf("request -3 is cancelled: %t, and request 3: %t", negative, positive)
	}
}

func TestSurvivesPanic(t *testing.T) {
	config := infer.Config{ReadFile: func(name string) ([]byte, error) {
		if strings.HasSuffix(name, "odd.mzn") {
			panic("out of ink")
		}
		return nil, fs.ErrNotExist
	}}
	c := connect(t, config).initialize(basic, "null")
	uri := c.open("a.mzn", `include "odd.mzn";`)
	if got := c.diagnostics(uri); len(got) != 1 || !strings.Contains(got[0].Message, "out of ink") {
		t.Errorf("the diagnostics are %+v, want one about the panic", got)
	}
	c.wantHints(uri, `include "odd.mzn";`)
	c.retype(uri, sound+slip)
	c.wantCodes(uri, "unit-mismatch")
}
