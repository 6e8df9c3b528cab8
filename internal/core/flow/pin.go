package flow

import (
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A Pin is an index set that is a range of bare numbers. It accepts any
// subscript until a unit is written on it, so it has no node and no edge.
type Pin struct {
	Range      *syntax.Range
	Subscripts []ID // those that have a unit
}

// notePin records an array's index set, if it is a bare range of the model.
func (l *lowerer) notePin(dim *ID, base *types.Type, set *syntax.Type, p place) {
	if r, ok := set.Domain.(*syntax.Range); ok && p.Scope == InModel && !p.alias && dim.IsBare() && base.Enum == nil {
		l.pins[dim] = &Pin{Range: r}
	}
}

// notePinned records a subscript of an index set that may be a pin.
func (l *lowerer) notePinned(dim *ID, subscript ID) {
	if pin := l.pins[dim]; pin != nil {
		if pin.Subscripts == nil {
			l.Pins = append(l.Pins, pin)
		}
		pin.Subscripts = append(pin.Subscripts, subscript)
	}
}
