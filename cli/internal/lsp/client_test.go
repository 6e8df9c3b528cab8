package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"io"
	"net"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
)

// The capabilities of a simple client, and of one that has all which the server can use.
const (
	literals = `"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}`

	basic  = `{"textDocument": {"codeAction": {` + literals + `}}}`
	modern = `{
		"workspace": {"workspaceEdit": {"documentChanges": true}, "inlayHint": {"refreshSupport": true}},
		"textDocument": {
			"hover": {"contentFormat": ["markdown", "plaintext"]},
			"codeAction": {` + literals + `, "dataSupport": true, "resolveSupport": {"properties": ["edit"]}}}}`
)

// A client is an editor that talks to a server through a pipe in memory.
type client struct {
	*testing.T
	conn    *jsonrpc2.Conn
	dir     string
	ended   chan error // gets what Serve returned
	version int

	mu        sync.Mutex
	published map[string]publishParams
	refreshes int // of inlay hints
	applied   []applyEditParams
	shown     []string
}

// initialized is what the tests read of the answer to initialize.
type initialized struct {
	Capabilities struct {
		Hover          bool                           `json:"hoverProvider"`
		InlayHint      struct{ ResolveProvider bool } `json:"inlayHintProvider"`
		Sync           struct{ Change int }           `json:"textDocumentSync"`
		CodeAction     json.RawMessage                `json:"codeActionProvider"`
		ExecuteCommand *struct{ Commands []string }   `json:"executeCommandProvider"`
	}
}

func connect(t *testing.T, config infer.Config) *client {
	near, far := net.Pipe()
	c := &client{T: t, dir: t.TempDir(), ended: make(chan error, 1), published: map[string]publishParams{}}
	go func() {
		c.ended <- Serve(far, far, config)
		far.Close()
	}()
	handler := jsonrpc2.HandlerWithError(c.handle).SuppressErrClosed()
	c.conn = jsonrpc2.NewConn(context.Background(), jsonrpc2.NewBufferedStream(near, jsonrpc2.VSCodeObjectCodec{}), handler)
	t.Cleanup(func() { c.conn.Close() })
	return c
}

func start(t *testing.T, capabilities string) *client {
	return connect(t, infer.Config{}).initialize(capabilities, "null")
}

func (c *client) initialize(capabilities, options string) *client {
	c.Helper()
	ask[initialized](c, "initialize", c.initializeParams(capabilities, options))
	c.notify("initialized", struct{}{})
	return c
}

func (c *client) initializeParams(capabilities, options string) initializeParams {
	return initializeParams{RootURI: uriOf(c.dir), Capabilities: json.RawMessage(capabilities), Options: json.RawMessage(options)}
}

func (c *client) handle(_ context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) (any, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	switch r.Method {
	case "textDocument/publishDiagnostics":
		return nil, apply(message{Params: *r.Params}, func(p publishParams) { c.published[p.URI] = p })
	case "workspace/inlayHint/refresh":
		c.refreshes++
	case "window/showMessage":
		return nil, apply(message{Params: *r.Params}, func(p messageParams) { c.shown = append(c.shown, p.Message) })
	case "workspace/applyEdit":
		return nil, apply(message{Params: *r.Params}, func(p applyEditParams) { c.applied = append(c.applied, p) })
	}
	return nil, nil
}

func ask[Result any](c *client, method string, params any) (result Result) {
	c.Helper()
	if err := c.conn.Call(c.Context(), method, params, &result); err != nil {
		c.Fatalf("%s: %v", method, err)
	}
	return result
}

func (c *client) wantRefusal(code int64, method string, params any) {
	c.Helper()
	wantCode(c.T, c.conn.Call(c.Context(), method, params, nil), code)
}

func wantCode(t *testing.T, err error, code int64) {
	t.Helper()
	if refused, ok := errors.AsType[*jsonrpc2.Error](err); !ok || refused.Code != code {
		t.Errorf("got %v, want an error with the code %d", err, code)
	}
}

func (c *client) notify(method string, params any) {
	c.Helper()
	if err := c.conn.Notify(c.Context(), method, params); err != nil && err != io.ErrClosedPipe {
		c.Fatalf("%s: %v", method, err)
	}
}

func (c *client) uri(name string) string { return uriOf(filepath.Join(c.dir, name)) }

// save writes a file to disk, and returns its URI.
func (c *client) save(name, content string) string {
	c.Helper()
	path := filepath.Join(c.dir, name)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(content), 0o666)); err != nil {
		c.Fatal(err)
	}
	return uriOf(path)
}

// open opens a buffer, which need not be on disk, and returns its URI.
func (c *client) open(name, content string) string { return c.openURI(c.uri(name), content) }

func (c *client) openURI(uri, content string) string {
	c.version++
	c.notify("textDocument/didOpen", didOpenParams{openedDocument{uri, c.version, content}})
	return uri
}

func (c *client) change(uri string, changes ...contentChange) {
	c.version++
	c.notify(methodDidChange, didChangeParams{versionedID{uri, &c.version}, changes})
}

func (c *client) retype(uri, content string) { c.change(uri, contentChange{Text: content}) }

func (c *client) close(uri string) {
	c.notify("textDocument/didClose", documentParams{documentID{uri}})
}

// settle waits for all that the messages so far lead to.
func (c *client) settle() {
	c.Helper()
	c.wantRefusal(codeContentModified, "codeAction/resolve", codeAction{Data: &actionData{Style: infer.Inline}})
}

func (c *client) diagnostics(uri string) []diagnostic {
	c.Helper()
	c.settle()
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.published[uri].Diagnostics
}

func (c *client) wantCodes(uri string, want ...string) {
	c.Helper()
	var got []string
	for _, d := range c.diagnostics(uri) {
		got = append(got, d.Code)
	}
	if !slices.Equal(got, want) {
		c.Fatalf("%s has the diagnostics %+v, want the codes %q", filepath.Base(uri), c.diagnostics(uri), want)
	}
}

// wantShown fails unless the last message to the user holds a text.
func (c *client) wantShown(want string) {
	c.Helper()
	c.settle()
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.shown) == 0 || !strings.Contains(c.shown[len(c.shown)-1], want) {
		c.Errorf("got the messages %q, want one with %q", c.shown, want)
	}
}

// after returns the position just past the last occurrence of part in a document.
func after(uri, content, part string) positionParams {
	return positionParams{documentID{uri}, last(content, part).End}
}

func everything() textRange { return textRange{End: position{Line: 1 << 30}} }

// hinted returns content as an editor would show it, with each hint in angle brackets.
func (c *client) hinted(uri, content string, within textRange) string {
	c.Helper()
	var edits []textEdit
	for _, h := range ask[[]inlayHint](c, "textDocument/inlayHint", rangeParams{Document: documentID{uri}, Range: within}) {
		edits = append(edits, textEdit{textRange{h.Position, h.Position}, "<" + h.Label + ">"})
	}
	return edited(content, edits)
}

// wantHints takes the buffer's text with its hints in place.
func (c *client) wantHints(uri, want string) {
	c.Helper()
	if got := c.hinted(uri, withoutHints(want), everything()); got != want {
		c.Errorf("got the hints\n%s\nwant\n%s", got, want)
	}
}

func withoutHints(s string) string {
	return regexp.MustCompile(`<[.\d]*[@×÷][^>]*>`).ReplaceAllString(s, "")
}

func edited(content string, edits []textEdit) string {
	t := newText(content)
	for _, e := range slices.Backward(edits) {
		t = t.with(contentChange{&e.Range, e.NewText})
	}
	return t.content
}

// last returns the range of the last occurrence of part in content.
func last(content, part string) textRange {
	i := strings.LastIndex(content, part)
	return newText(content).rangeOf(i, i+len(part))
}
