package warn

import (
	"fmt"
	"strconv"
	"strings"

	"mzu/infer/internal/stated"
)

// statedScale reports two scales that meet with no factor, or with the wrong
// one, where names, comments or printed text state them:
//
//	sum(i in ITEM)(take[i] * weight_kg[i]) <= capacity_tonnes
//	load_kg = 100 * load_tonnes
//
// Its fix writes the factor in plain MiniZinc.
func (p *pass) statedScale() {
	for _, c := range stated.Read(p.graph).Clashes(p.evidence.InObjective) {
		if p.graph.IsOwn(c.Value.At) {
			p.reportClash(c)
		}
	}
}

func (p *pass) reportClash(c *stated.Clash) {
	in := func(s stated.Side) string {
		if strings.HasPrefix(s.Unit, "per ") {
			return s.Unit
		}
		return "in " + s.Unit
	}
	f := p.report(c.Value.At, c.Value.Unit, "%s is %s, but ", p.quote(c.Value.At), in(c.Value))
	switch c.Meeting {
	case stated.InName:
		f.Message, f.Label = fmt.Sprintf("%s converts %s to %s", p.quote(c.Other.At), c.Value.Unit, c.Other.Unit), "not the factor"
	case stated.InText:
		f.Message += "is printed as " + c.Other.Unit
	case stated.InProduct:
		f.Message += fmt.Sprintf("multiplies %s, which is %s", p.quote(c.Other.At), in(c.Other))
	default:
		f.Message += fmt.Sprintf("%s is %s", p.quote(c.Other.At), in(c.Other))
	}
	if c.Factor == nil {
		f.Message += ", and no rate converts them"
	} else if needed, _ := c.Factor.Float64(); c.Wrong {
		f.Message += fmt.Sprintf(": the factor is %s, not %s", spellFactor(needed), spellFactor(c.Found))
	} else {
		f.Message += fmt.Sprintf(": the factor %s is missing", spellFactor(needed))
	}
	for _, s := range [...]stated.Side{c.Value, c.Other} {
		if s.Origin.Quantity != nil && c.Meeting != stated.InName {
			f.Notes = append(f.Notes, s.Origin.Note())
		}
	}
	for _, m := range c.Mends {
		if fix, ok := p.converting(m); ok {
			f.Fixes = append(f.Fixes, fix)
		}
	}
}

func spellFactor(x float64) string {
	if x < 1 {
		return "1/" + spellFactor(1/x)
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 10, 64), 64)
	return strconv.FormatFloat(rounded, 'f', -1, 64)
}
