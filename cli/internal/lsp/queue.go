package lsp

import (
	"slices"
	"sync"
)

// A queue holds the messages that wait for the server. It has no bound, so
// that a client never blocks in writing while the server blocks in replying.
type queue struct {
	arrived  *sync.Cond
	messages []message
}

// fill queues all that is received. The end of the input waits its turn too,
// so that the requests before it are answered.
func (q *queue) fill(receive func() ([]byte, error)) {
	for m := (message{}); m.end == nil; q.arrived.Signal() {
		body, err := receive()
		m = parseMessage(body)
		m.end = err
		q.arrived.L.Lock()
		q.messages = append(q.messages, m)
		q.arrived.L.Unlock()
	}
}

// take waits for a message.
func (q *queue) take() message {
	q.arrived.L.Lock()
	defer q.arrived.L.Unlock()
	for len(q.messages) == 0 {
		q.arrived.Wait()
	}
	m := q.messages[0]
	q.messages[0] = message{} // it may hold a whole file
	q.messages = q.messages[1:]
	return m
}

func (q *queue) holds(matches func(message) bool) bool {
	q.arrived.L.Lock()
	defer q.arrived.L.Unlock()
	return slices.ContainsFunc(q.messages, matches)
}
