package flow

// A name that mzu cannot see constrains nothing, so a function that uses one
// seems more general than it is. Its signature must not be written down.

import "mzu/internal/lists"

// miss notes that the text being lowered uses a name that mzu cannot see.
// A strict check needs every signature, whatever is known of it.
func (l *lowerer) miss(name string) {
	if f := l.function; f != nil && f.unseen == "" && !l.Strict {
		f.unseen = name
	}
}

// isUnknown reports whether the signature of f depends on an unseen name.
func (f *Function) isUnknown() bool { return f.unseen != "" && !f.IsWritten() }

// spreadUnseen passes what a function misses on to its callers.
func (g *Graph) spreadUnseen() {
	queue := lists.Filter(g.Functions, (*Function).isUnknown)
	callers := make(map[*Function][]*Function)
	for _, call := range g.calls {
		if call.caller != 0 && len(queue) > 0 {
			callers[call.Callee] = append(callers[call.Callee], g.Functions[call.caller])
		}
	}
	for ; len(queue) > 0; queue = queue[1:] {
		for _, caller := range callers[queue[0]] {
			if caller.unseen == "" {
				if caller.unseen = queue[0].unseen; caller.isUnknown() {
					queue = append(queue, caller)
				}
			}
		}
	}
}

// UnseenBy returns a name that the unit of q may depend on and mzu cannot see, or "".
func (g *Graph) UnseenBy(q *Quantity) string {
	if q.Written != nil || q.Scope == InModel {
		return ""
	}
	return g.Functions[g.Nodes[q.Node].Owner].unseen
}
