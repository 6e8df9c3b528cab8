package lsp

import (
	"context"
	"slices"
	"sync"

	"github.com/sourcegraph/jsonrpc2"
)

const methodDidChange = "textDocument/didChange"

// A message is what came from the client: a request or notification, something
// that is neither, or the end of the input.
type message struct {
	*jsonrpc2.Request
	cancelled bool

	malformed *jsonrpc2.Error
	end       error
}

// A queue holds the messages that wait for the server. It has no bound, so
// that a client never blocks in writing while the server blocks in replying.
type queue struct {
	mu       sync.Mutex
	arrived  sync.Cond
	messages []message
}

func newQueue() *queue {
	q := new(queue)
	q.arrived.L = &q.mu
	return q
}

// Handle implements jsonrpc2.Handler.
func (q *queue) Handle(_ context.Context, _ *jsonrpc2.Conn, r *jsonrpc2.Request) {
	if r.Notif && r.Method == "$/cancelRequest" {
		if params, err := decode[cancelParams](r); err == nil {
			q.cancel(jsonrpc2.ID(params.ID))
		}
		return
	}
	q.put(message{Request: r})
}

func (q *queue) put(m message) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.messages = append(q.messages, m)
	q.arrived.Signal()
}

// cancel has no effect on a request that the server has begun.
func (q *queue) cancel(id jsonrpc2.ID) {
	q.mu.Lock()
	defer q.mu.Unlock()
	for i, m := range q.messages {
		if m.Request != nil && !m.Notif && m.ID == id {
			q.messages[i].cancelled = true
		}
	}
}

// take waits for a message.
func (q *queue) take() message {
	q.mu.Lock()
	defer q.mu.Unlock()
	for len(q.messages) == 0 {
		q.arrived.Wait()
	}
	m := q.messages[0]
	q.messages[0] = message{} // it may hold a whole file
	q.messages = q.messages[1:]
	return m
}

func (q *queue) isEmpty() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.messages) == 0
}

func (q *queue) holdsChange() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return slices.ContainsFunc(q.messages, func(m message) bool { return m.Request != nil && m.Method == methodDidChange })
}
