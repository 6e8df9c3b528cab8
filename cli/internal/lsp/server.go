// Package lsp serves mzu's findings over the Language Server Protocol 3.17.
//
// One goroutine reads messages into a queue and another does all the work, so
// nothing but the queue needs a lock. A change only edits a buffer. Models are
// analysed when the queue runs empty or a request needs them, so all that is
// typed during one analysis costs one more.
package lsp

import (
	"bufio"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"

	"mzu/infer"
)

// ErrNoShutdown reports that the client sent exit without shutdown, for which
// the protocol prescribes the exit status 1.
var ErrNoShutdown = errors.New("the client sent exit without shutdown")

const methodDidChange = "textDocument/didChange"

type phase uint8

const (
	starting phase = iota // before initialize
	running
	stopping // after shutdown
)

type server struct {
	workspace
	queue     queue
	write     func(body []byte) error
	unwritten error // why the client cannot be reached
	requested int   // counts the requests to the client
	phase     phase
	client    clientCapabilities
	published map[string]publishParams // by URI
	noticed   bool                     // a notification has come since, maybe about a document that is in no model
}

// Serve answers the client on in and out until it sends exit or closes in.
// Each message is written at once, so out should not be buffered.
func Serve(in io.Reader, out io.Writer, config infer.Config) error {
	frames := bufio.NewReader(in)
	write := func(body []byte) error {
		_, err := fmt.Fprintf(out, "Content-Length: %d\r\n\r\n%s", len(body), body)
		return err
	}
	return ServeMessages(func() ([]byte, error) { return readFrame(frames) }, write, config)
}

// ServeMessages is like Serve for messages that come and go one by one, without
// headers. It calls receive in a goroutine of its own, until that returns an error.
func ServeMessages(receive func() ([]byte, error), write func([]byte) error, config infer.Config) error {
	s := &server{workspace: workspace{config: config}, queue: queue{arrived: sync.NewCond(new(sync.Mutex))}, write: write}
	go s.queue.fill(receive)
	for s.unwritten == nil {
		if s.phase == running && !s.queue.holds(func(message) bool { return true }) {
			s.refresh()
		}
		switch m := s.queue.take(); {
		case m.end == io.EOF, m.Method == "exit" && s.phase == stopping:
			return nil
		case m.end != nil:
			return fmt.Errorf("cannot read from the client: %w", m.end)
		case m.Method == "exit":
			return ErrNoShutdown
		case m.Method == "" && m.Error != nil:
			s.send(m)
		case m.ID != nil:
			s.reply(m)
		case s.phase == running:
			s.takeNotice(m)
		}
	}
	return fmt.Errorf("cannot write to the client: %w", s.unwritten)
}

func (s *server) reply(request message) {
	result, err := s.answer(request)
	refused, isCoded := errors.AsType[*refusal](err)
	if err != nil && !isCoded {
		refused = &refusal{codeRequestFailed, err.Error()}
	}
	s.send(message{ID: request.ID, Result: result, Error: refused})
}

func (s *server) answer(r message) (result json.RawMessage, err error) {
	defer catch(&err)
	switch {
	case s.queue.holds(r.isCancelledBy):
		return nil, refuse(codeCancelled, "the request was cancelled")
	case s.phase == starting && r.Method == "initialize":
		return call(r, s.initialize)
	case s.phase == starting:
		return nil, refuse(codeNotInitialized, "initialize must come first")
	case s.phase == stopping:
		return nil, refuse(codeInvalidRequest, "the server has been shut down")
	}
	switch r.Method {
	case "initialize":
		return nil, refuse(codeInvalidRequest, "the server is initialized already")
	case "shutdown":
		s.refresh() // a script that sends all its messages at once still gets diagnostics
		s.phase = stopping
		return json.Marshal(nil)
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
	return nil, refuse(codeMethodNotFound, "unknown method %q", r.Method)
}

// takeNotice need not say which file has changed on disk: any message leads to
// a refresh, which looks at each file that was read.
func (s *server) takeNotice(m message) {
	var err error
	s.noticed = true
	switch m.Method {
	case "textDocument/didOpen":
		err = apply(m, s.open)
	case methodDidChange:
		err = apply(m, s.change)
	case "textDocument/didClose":
		err = apply(m, s.close)
	case "textDocument/didSave", "workspace/didChangeWatchedFiles":
		s.forgetFolders()
	case "workspace/didChangeWorkspaceFolders":
		err = apply(m, s.changeFolders)
	}
	if err != nil {
		s.send(notification("window/logMessage", messageParams{messageError, m.Method + ": " + err.Error()}))
	}
}

func call[Params, Result any](r message, handle func(Params) (Result, error)) (json.RawMessage, error) {
	var result Result
	var refused error
	err := apply(r, func(p Params) { result, refused = handle(p) })
	if err != nil || refused != nil {
		return nil, cmp.Or(err, refused)
	}
	return json.Marshal(result)
}

func apply[Params any](m message, handle func(Params)) error {
	var params Params
	if m.Params == nil {
		return refuse(codeInvalidParams, "params are missing")
	}
	if err := json.Unmarshal(m.Params, &params); err != nil {
		return refuse(codeInvalidParams, "%v", err)
	}
	handle(params)
	return nil
}

// catch, when deferred, turns a panic into an error: one odd model must not
// end the session.
func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = refuse(codeInternalError, "internal error: %v; please report this, with the model", cause)
	}
}

func (s *server) send(m message) {
	m.Version = "2.0"
	s.unwritten = cmp.Or(s.unwritten, s.write(encode(m)))
}

// tell sends a request whose answer is of no interest.
func (s *server) tell(method string, params json.RawMessage) {
	s.send(message{ID: encode(s.requested), Method: method, Params: params})
	s.requested++
}

func (s *server) show(kind int, message string) {
	s.send(notification("window/showMessage", messageParams{kind, message}))
}

// refresh brings the analyses up to date, and the client with them.
func (s *server) refresh() {
	before := s.models
	indirectly := s.analyse()
	if s.noticed || !slices.Equal(before, s.models) {
		s.publishDiagnostics()
	}
	s.noticed = false
	// A client asks for new hints by itself only for the buffer that was edited.
	if indirectly && s.client.Workspace.InlayHint.RefreshSupport {
		s.tell("workspace/inlayHint/refresh", nil)
	}
}

// analysed returns the document that a request is about. While another change
// waits, it keeps the analysis that it has: some clients send a request after every key.
func (s *server) analysed(id documentID) *document {
	doc := s.document(id.URI)
	if doc.current == nil || !s.queue.holds(func(m message) bool { return m.Method == methodDidChange }) {
		s.refresh()
	}
	return doc
}
