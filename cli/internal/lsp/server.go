// Package lsp serves mzu's findings over the Language Server Protocol 3.17.
//
// One goroutine reads messages into a queue and another does all the work, so
// nothing but the queue needs a lock. A change only edits a buffer. Models are
// analysed when the queue runs empty or a request needs them, so all that is
// typed during one analysis costs one more.
package lsp

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"slices"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
)

// ErrNoShutdown reports that the client sent exit without shutdown, for which
// the protocol prescribes the exit status 1.
var ErrNoShutdown = errors.New("the client sent exit without shutdown")

// The error codes that the protocol adds to those of JSON-RPC.
const (
	codeNotInitialized  = -32002
	codeCancelled       = -32800
	codeContentModified = -32801
	codeRequestFailed   = -32803
)

type phase uint8

const (
	starting phase = iota // before initialize
	running
	stopping // after shutdown
)

type server struct {
	workspace
	conn      *jsonrpc2.Conn
	stream    *stream
	queue     *queue
	phase     phase
	client    clientCapabilities
	published map[string]publishParams // by URI
	unwritten error                    // why the client cannot be reached
}

// Serve answers the client on in and out until it sends exit or closes in.
// Each message is written at once, so out should not be buffered.
func Serve(in io.Reader, out io.Writer, config infer.Config) error {
	s := &server{workspace: workspace{config: config}, queue: newQueue()}
	s.stream = newStream(in, out, s.queue)
	quiet := jsonrpc2.SetLogger(log.New(io.Discard, "", 0))
	s.conn = jsonrpc2.NewConn(context.Background(), s.stream, s.queue, quiet)
	defer s.conn.Close()
	return s.run()
}

func (s *server) run() error {
	for s.unwritten == nil {
		if s.phase == running && s.queue.isEmpty() {
			s.refresh()
		}
		switch m := s.queue.take(); {
		case m.end == io.EOF:
			return nil
		case m.end != nil:
			return fmt.Errorf("cannot read from the client: %w", m.end)
		case m.malformed != nil:
			s.respond(response{Error: m.malformed})
		case m.Method == "exit" && s.phase == stopping:
			return nil
		case m.Method == "exit":
			return ErrNoShutdown
		case m.Notif:
			s.takeNotice(m.Request)
		case m.cancelled:
			s.reply(m.ID, nil, failure(codeCancelled, "the request was cancelled"))
		default:
			result, err := s.answer(m.Request)
			s.reply(m.ID, result, err)
		}
	}
	return fmt.Errorf("cannot write to the client: %w", s.unwritten)
}

func (s *server) answer(r *jsonrpc2.Request) (result json.RawMessage, err error) {
	defer catch(&err)
	switch {
	case s.phase == starting && r.Method == "initialize":
		return call(r, s.initialize)
	case s.phase == starting:
		return nil, failure(codeNotInitialized, "initialize must come first")
	case s.phase == stopping:
		return nil, failure(jsonrpc2.CodeInvalidRequest, "the server has been shut down")
	}
	switch r.Method {
	case "initialize":
		return nil, failure(jsonrpc2.CodeInvalidRequest, "the server is initialized already")
	case "shutdown":
		s.refresh() // a script that sends all its messages at once still gets diagnostics
		s.phase = stopping
		return nil, nil
	case "textDocument/hover":
		return call(r, s.hover)
	case "textDocument/inlayHint":
		return call(r, s.inlayHints)
	case "inlayHint/resolve":
		return call(r, s.resolveHint)
	case "textDocument/completion":
		return call(r, s.complete)
	case "textDocument/definition":
		return call(r, s.definition)
	case "mzu/units":
		return call(r, s.units)
	case "textDocument/codeAction":
		if !s.client.takesActions() {
			return call(r, s.commands)
		}
		return call(r, s.codeActions)
	case "textDocument/prepareRename":
		return call(r, s.prepareRename)
	case "textDocument/rename":
		return call(r, s.rename)
	case "workspace/executeCommand":
		return call(r, s.execute)
	case "codeAction/resolve":
		return call(r, s.resolve)
	}
	return nil, failure(jsonrpc2.CodeMethodNotFound, "unknown method %q", r.Method)
}

// takeNotice need not say which file has changed on disk: any message leads to
// a refresh, which looks at each file that was read.
func (s *server) takeNotice(r *jsonrpc2.Request) {
	if s.phase != running {
		return
	}
	var err error
	switch r.Method {
	case "textDocument/didOpen":
		err = apply(r, s.open)
	case methodDidChange:
		err = apply(r, s.change)
	case "textDocument/didClose":
		err = apply(r, s.close)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		s.forgetFolders()
	case "workspace/didChangeWorkspaceFolders":
		err = apply(r, s.changeFolders)
	}
	if err != nil {
		s.notify("window/logMessage", messageParams{messageError, r.Method + ": " + err.Error()})
	}
}

func call[Params, Result any](r *jsonrpc2.Request, handle func(Params) (Result, error)) (json.RawMessage, error) {
	params, err := decode[Params](r)
	if err != nil {
		return nil, err
	}
	result, err := handle(params)
	if err != nil {
		return nil, err
	}
	return json.Marshal(result)
}

func apply[Params any](r *jsonrpc2.Request, handle func(Params)) error {
	params, err := decode[Params](r)
	if err == nil {
		handle(params)
	}
	return err
}

func decode[Params any](r *jsonrpc2.Request) (params Params, err error) {
	if r.Params == nil {
		return params, failure(jsonrpc2.CodeInvalidParams, "params are missing")
	}
	if err := json.Unmarshal(*r.Params, &params); err != nil {
		return params, failure(jsonrpc2.CodeInvalidParams, "%v", err)
	}
	return params, nil
}

// catch, when deferred, turns a panic into an error: one odd model must not
// end the session.
func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = failure(jsonrpc2.CodeInternalError, "internal error: %v; please report this, with the model", cause)
	}
}

// A codedError is an error with the code under which a client gets it.
type codedError struct {
	code    int64
	message string
}

func (e *codedError) Error() string { return e.message }

func failure(code int64, format string, args ...any) error {
	return &codedError{code, fmt.Sprintf(format, args...)}
}

func (s *server) reply(id jsonrpc2.ID, result json.RawMessage, err error) {
	if err == nil {
		s.respond(response{ID: new(requestID(id)), Result: &result})
		return
	}
	answer := &jsonrpc2.Error{Code: codeRequestFailed, Message: err.Error()}
	if coded, ok := errors.AsType[*codedError](err); ok {
		answer.Code = coded.code
	}
	s.respond(response{ID: new(requestID(id)), Error: answer})
}

func (s *server) respond(r response) {
	r.Version = "2.0"
	s.sent(s.stream.WriteObject(r))
}

// tell sends a request whose answer is of no interest.
func (s *server) tell(method string, params any) {
	_, err := s.conn.DispatchCall(context.Background(), method, params)
	s.sent(err)
}

func (s *server) notify(method string, params any) {
	s.sent(s.conn.Notify(context.Background(), method, params))
}

func (s *server) show(kind int, message string) {
	s.notify("window/showMessage", messageParams{kind, message})
}

func (s *server) sent(err error) {
	if s.unwritten == nil {
		s.unwritten = err
	}
}

// refresh brings the analyses up to date, and the client with them.
func (s *server) refresh() {
	changed, indirectly := s.analyse()
	if changed || slices.ContainsFunc(s.documents, s.isUnpublished) {
		s.publishDiagnostics()
	}
	// A client asks for new hints by itself only for the buffer that was edited.
	if indirectly && s.client.Workspace.InlayHint.RefreshSupport {
		s.tell("workspace/inlayHint/refresh", nil)
	}
}

// analysed returns the open document that a request is about, or nil. While
// another change waits, the document keeps the analysis that it has: some
// clients send a request after every key.
func (s *server) analysed(id documentID) *document {
	doc := s.document(id.URI)
	if doc != nil && (doc.current == nil || !s.queue.holdsChange()) {
		s.refresh()
	}
	return doc
}
