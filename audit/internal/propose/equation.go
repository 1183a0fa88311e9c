package propose

import (
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/relation"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// otherUnits are those that arithmetic may give, although its result is printed in another.
var otherUnits = map[m.Dimension][]m.Unit{
	m.OfPower:  {m.Watt, m.Milliwatt, m.DBm},
	m.OfLength: {m.Metre, m.Centimetre},
	m.OfField:  {m.VoltPerM, m.MicrovoltPerM},
	m.OfGain:   {m.Numeric},
	m.Scalar:   {m.None},
}

// equations offers the result of a worked equation as it is written, and an operand as the value that would make it hold.
func (s *Search) equations(r m.Reading) {
	for _, index := range s.to.ResultOf {
		if r.Role == m.Worked || !s.to.Bare && !r.Contrary && r.Doubt == s.to.Readings[0].Doubt {
			s.asWritten(&s.Equations[index], r)
		}
	}
	rescue := s.rescuer()
	if rescue == nil {
		return
	}
	offer := func(leaf *ws.Term) {
		if leaf.Entry != nil && leaf.Reading.Unit.Dimension() == r.Unit.Dimension() && !leaf.Uses(s.to) && rescue(s.to.AsPrinted(r, leaf.Value)) {
			t := s.finish(leaf)
			t.Link.Marks |= ws.Rescues
			s.offers.take(Offer{r, t, ws.Misses})
		}
	}
	for _, leaf := range s.Printed(r.Role) {
		offer(leaf)
	}
	holds := func(e *ws.Entry) bool { return rescue(e.Value) }
	s.around(s.to, r.Role, func(g *group, nearer int) {
		s.join(g, holds, func(e *ws.Entry, link ws.Link) {
			if link.Rank = small(nearer); g.table != m.Absent && holds(e) {
				offer(s.appendLeaves(nil, e, e.Best(), link)[0])
			}
		})
	})
}

func (s *Search) asWritten(eq *m.Equation, r m.Reading) {
	rel := &relation.Relation{Rule: catalog.Equation, Output: r.Role, Formula: eq.Text, Written: eq}
	for i, form := range eq.Forms {
		for j, unit := range append([]m.Unit{r.Unit}, otherUnits[r.Unit.Dimension()]...) {
			eval := func(in []float64) float64 { return ws.ToBase(m.Reading{Role: r.Role, Unit: unit}, form(in)) }
			switch {
			case i+j == 0:
				rel.Eval = eval
			case j == 0:
				rel.Variants = append(rel.Variants, relation.Variant{Remark: "with what text conversion has lost put back", Eval: eval})
			case unit != r.Unit && s.to.Unit != m.None:
				rel.Variants = append(rel.Variants, relation.Variant{Remark: "converted to " + r.Unit.String(), Eval: eval})
			}
		}
	}
	draft := ws.Term{Relation: rel, Weight: s.scale.Step(rel, false)}
	for _, id := range eq.Operands {
		operand := s.At(id)
		draft.Args = append(draft.Args, s.newTerm(ws.Term{Value: operand.Value, Entry: operand, Rests: operand.Reading.Role}))
	}
	if draft.Uses(s.to) {
		return
	}
	draft.Value = rel.Eval(draft.Inputs())
	s.try(&draft, true)
	s.offerMisses()
	for i, arg := range draft.Args {
		if e := arg.Entry; e.MayBeWrong() {
			mended := draft
			mended.Args = slices.Clone(draft.Args)
			mended.Args[i] = s.newTerm(ws.Term{Value: e.AsMended(m.Reading{}), Entry: e, Rests: arg.Rests, Link: ws.Link{Marks: ws.Mended}})
			mended.Value, mended.Weight = rel.Eval(mended.Inputs()), draft.Weight+s.scale.Link(mended.Args[i])
			s.try(&mended, true)
		}
	}
}

// rescuer returns a test of whether an operand's equation would hold with another value in its place.
// It is nil for a number that is no operand, or whose equation holds as it is.
func (s *Search) rescuer() func(printed float64) bool {
	result := s.Result(s.to)
	if result == nil {
		return nil
	}
	eq := &s.Equations[s.to.OperandOf]
	in := s.Written(eq)
	own := slices.Index(eq.Operands, s.to.ID)
	holds := func(printed, slack float64) bool {
		in[own] = printed
		return slices.ContainsFunc(eq.Forms, func(form m.Form) bool {
			return math.Abs(form(in)-result.Value) <= 0.6*result.Step+slack*math.Abs(result.Value)
		})
	}
	// It may hold in another unit than that of its result: "1.633/4 = 408 mW".
	if holds(s.to.Value, 0.02) || result.Unit != m.None && (holds(s.to.Value*1000, 0.002) || holds(s.to.Value/1000, 0.002)) {
		return nil
	}
	return func(printed float64) bool { return holds(printed, 0.002) }
}
