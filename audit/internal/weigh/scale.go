package weigh

import (
	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	m "rfaudit/internal/measure"
)

// view is all that the evidence may look at: the number, the way, and the part of its working that is on the scale.
type view struct {
	*ws.Entry
	*Way
	sheet  *ws.Sheet
	survey *survey
	column column
	// inRow are the roles that the other cells of the number's row plainly have.
	inRow m.Role
	// fits are the workings that give the number, once all are known.
	fits []*ws.Term

	relation  *relation.Relation
	unprinted bool
	input     *relation.Input
	part      *ws.Term
}

// scale weighs the parts of the present number's workings.
type scale struct{ *Weigher }

func (s scale) Link(leaf *ws.Term) evidence.Bits {
	if leaf.Entry == nil {
		return assumptionEvidence.Weigh(&s.tally, leaf)
	}
	return linkEvidence.Weigh(&s.tally, leaf)
}

// weighedStep is the weight of a relation for one number.
type weighedStep struct {
	turn int
	bits evidence.Bits
}

func (s scale) Step(r *relation.Relation, unprinted bool) evidence.Bits {
	if r.Written != nil || s.tally.Itemised {
		return s.step(r, unprinted)
	}
	known := &s.steps[r.Order][0]
	if unprinted {
		known = &s.steps[r.Order][1]
	}
	if known.turn != s.turn {
		*known = weighedStep{s.turn, s.step(r, unprinted)}
	}
	return known.bits
}

func (s scale) step(r *relation.Relation, unprinted bool) evidence.Bits {
	s.now.relation, s.now.unprinted = r, unprinted
	sum := stepEvidence.Weigh(&s.tally, &s.now)
	if r.Output.Is(m.AnyLimit|m.ReferencePower) || r.Rule == catalog.EstimatedSAR {
		sum += regimeEvidence.Weigh(&s.tally, &s.now)
	}
	return sum
}

func (s scale) Suit(in *relation.Input, t *ws.Term) evidence.Bits {
	s.now.input, s.now.part = in, t
	return suitEvidence.Weigh(&s.tally, &s.now)
}

func (s scale) Joint(t *ws.Term) evidence.Bits { return jointEvidence.Weigh(&s.tally, t) }

// term weighs a whole working afresh, as package propose does part by part.
func (s scale) term(t *ws.Term, unprinted bool) evidence.Bits {
	r := t.Relation
	if r == nil {
		return s.Link(t)
	}
	sum := s.Step(r, unprinted) + s.Joint(t)
	for i, arg := range t.Args {
		switch {
		case r.Written != nil && arg.Link.Marks.Has(ws.Mended):
			sum += s.Link(arg)
		case r.Written != nil:
		case r.Gathers:
			from, share := len(s.tally.Amounts), 1/float64(len(t.Args))
			sum += (s.term(arg, true) + s.Suit(&r.Inputs[0], arg)) * evidence.Bits(share)
			for j := from; j < len(s.tally.Amounts); j++ {
				s.tally.Amounts[j].Of *= share
			}
		default:
			sum += s.term(arg, true) + s.Suit(&r.Inputs[i], arg)
		}
	}
	return sum
}
