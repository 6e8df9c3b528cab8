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
	for {
		body, err := receive()
		if err != nil {
			q.put(message{end: err})
			return
		}
		q.put(parseMessage(body))
	}
}

func (q *queue) put(m message) {
	q.arrived.L.Lock()
	defer q.arrived.L.Unlock()
	q.messages = append(q.messages, m)
	q.arrived.Signal()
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
