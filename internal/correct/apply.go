package correct

import (
	"fmt"
	"slices"
	"strings"

	"rfaudit/extract"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Outcome is what a set did to a report.
type Outcome struct {
	// Applied are the rules that bore on it.
	Applied Set
	// Method and Regime are set where one was chosen.
	Method rules.Method
	Regime rules.Regime
	// LeftOut are the pages that play no part.
	LeftOut []int

	touched map[int]bool // by quantity
}

// Apply edits a document's content as the set says.
func (set Set) Apply(d *extract.Document, content *m.Content) (Outcome, error) {
	if len(set) == 0 {
		return Outcome{}, nil
	}
	return NewSurvey(d, content).Apply(set)
}

// Apply edits the surveyed content as a set says. It fails only for a pattern that takes too long.
func (s *Survey) Apply(set Set) (Outcome, error) {
	o := Outcome{touched: map[int]bool{}}
	last := map[int]*Rule{} // by quantity
	for _, forOneReport := range [...]bool{false, true} {
		for i := range set {
			r := &set[i]
			if r.IsForOneReport() != forOneReport {
				continue
			}
			var ids []int
			x := newMatcher(r, s)
			if x.isForReport() {
				if ids = x.numbers(); len(ids) > 0 || r.SpeaksOfReport() {
					o.note(r, s.content)
				}
			}
			if x.err != nil {
				return Outcome{}, fmt.Errorf("%s: %w", r.Origin, x.err)
			}
			for _, id := range ids {
				last[id] = r
			}
		}
	}
	for id, r := range last {
		s.impose(id, r)
		o.touched[id] = true
	}
	s.content.Method = string(o.Method)
	if o.Regime != "" {
		regimes[o.Regime].impose(s.content)
	}
	if len(o.LeftOut) > 0 {
		s.leaveOut(o.LeftOut)
	}
	return o, nil
}

// note takes in what a rule says of the report as a whole.
func (o *Outcome) note(r *Rule, content *m.Content) {
	o.Applied, o.LeftOut = append(o.Applied, *r), append(o.LeftOut, r.LeaveOut...)
	for _, in := range r.inputs() {
		if content.Supplied == nil {
			content.Supplied = map[m.Role]float64{}
		}
		content.Supplied[in.role] = in.unit.ToBase(in.value)
	}
	if r.Method != "" {
		o.Method = rules.Method(r.Method)
	}
	if r.Regime != "" {
		o.Regime = rules.Regime(strings.ToUpper(r.Regime))
	}
	if o.Method != "" && o.Regime != "" && o.Method.Regime() != o.Regime { // the later choice stands
		if r.Method != "" {
			o.Regime = ""
		} else {
			o.Method = ""
		}
	}
}

func (s *Survey) impose(id int, r *Rule) {
	q := &s.content.Quantities[id]
	meaning, _ := meaningOf(r.Is)
	if meaning.impose(q, r.Unit); q.Table != m.Absent && len(q.Readings) > 0 {
		s.content.Tables[q.Table] = m.OfDevice
	}
}

// regime is how a report cites a regulator.
type regime struct {
	cue m.Cue
	// own are the topics that no other regime has, and cited those that naming it implies.
	own, cited m.Topic
}

var regimes = map[rules.Regime]regime{
	rules.FCC:  {m.SaysFCC, m.OnFCC &^ m.OnMPE, m.OnExposure},
	rules.ISED: {m.SaysISED, m.OnISED | m.OnIssue5 | m.OnIssue6, m.OnExposure | m.OnISED},
	rules.EU:   {m.SaysEU, m.OnEU | m.OnLowPower | m.OnAustralia, m.OnExposure | m.OnEU},
}

// impose makes the regime the only one that the report cites.
func (r regime) impose(c *m.Content) {
	var foreign m.Topic
	for _, other := range regimes {
		foreign |= other.own &^ r.own
	}
	c.Topics, c.Cues = c.Topics&^foreign|r.cited, c.Cues&^m.Regimes|r.cue
	for id := range c.Quantities {
		q := &c.Quantities[id]
		q.Topics, q.Cues = q.Topics&^foreign, q.Cues&^(m.Regimes&^r.cue)
		q.Section = m.Citation{Topics: q.Section.Topics&^foreign | r.cited, Cues: q.Section.Cues&^m.Regimes | r.cue}
	}
}

func (s *Survey) leaveOut(pages []int) {
	c := s.content
	isOut := func(span m.Span) bool { return slices.Contains(pages, s.doc.Locate(extract.Span(span)).Page) }
	isClaimOut := func(claim m.Claim) bool { return isOut(claim.Span) }
	isBlockOut := func(block int) bool { return isOut(m.Span{Block: block}) }
	for id := range c.Quantities {
		if q := &c.Quantities[id]; isOut(q.Span) {
			q.Readings, q.Background = nil, true
		}
	}
	for i := range c.Records {
		c.Records[i].Claims = slices.DeleteFunc(slices.Clone(c.Records[i].Claims), isClaimOut)
	}
	c.Claims = slices.DeleteFunc(c.Claims, isClaimOut)
	c.Together = slices.DeleteFunc(c.Together, func(g m.Group) bool { return isOut(g.Span) })
	c.Pictures, c.Figures = slices.DeleteFunc(c.Pictures, isBlockOut), slices.DeleteFunc(c.Figures, isBlockOut)
	c.Missing = slices.DeleteFunc(c.Missing, func(id int) bool { return isOut(c.Quantities[id].Span) })
}

// Gaps returns those of a document's gaps that are not on a page that was left out.
func (o *Outcome) Gaps(d *extract.Document) []extract.Gap {
	return slices.DeleteFunc(slices.Clone(d.Gaps), func(gap extract.Gap) bool { return slices.Contains(o.LeftOut, gap.Page) })
}

// Words says what each of the applied rules does.
func (o *Outcome) Words() (words []string) {
	for i := range o.Applied {
		if says := o.Applied[i].String(); !slices.Contains(words, says) {
			words = append(words, says)
		}
	}
	return words
}
