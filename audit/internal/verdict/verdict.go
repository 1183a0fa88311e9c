// Package verdict evaluates a worksheet's transmitters by package rules, exactly as "rfaudit calc"
// does, and holds the outcome against what the report claims. No number of the report's own
// working enters an evaluation.
package verdict

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Assessment is the evaluation of one transmitter, or of several together.
type Assessment struct {
	rules.Evaluation
	Name string
	// Source is what was evaluated. It is zero for a combination.
	Source rules.Source
	// Parts are the transmitters in it.
	Parts []*ws.Transmitter
	// Site is the number by which the report judges it.
	Site *ws.Entry
	// Certain is set if the outcome holds for every reading of the inputs that is in question.
	Certain bool

	isSum bool
	// misapplied is the finding that the report's own method does not apply, if it does not.
	misapplied *check.Finding
}

// Outcome is the verdict on a report.
type Outcome struct {
	// Listed has the worst assessment of each transmitter under each method, and the worst sums.
	Listed []Assessment
	// Overturned is set if the report claims a pass that does not hold.
	Overturned bool
	// Doubts are the questions that remain open.
	Doubts []Doubt
}

// Doubt is a comparison that could not be settled.
type Doubt struct {
	Site   *ws.Entry
	Reason string
}

type judge struct {
	*check.Result
	Outcome
	// singles has an assessment for each of the sheet's transmitters. One that cannot be evaluated has no Method.
	singles []Assessment
	sums    []Assessment
	// unexplained fail through no number's fault, and explained names the transmitters that fail through one.
	unexplained []*Assessment
	explained   map[string]bool
	// outOfRange holds the finding for each reason why a method does not apply.
	outOfRange map[string]*check.Finding
}

// Run gives the verdict, and adds to the findings what follows from it.
func Run(r *check.Result) Outcome {
	j := &judge{Result: r, explained: map[string]bool{}, outOfRange: map[string]*check.Finding{}}
	for i := range r.Transmitters {
		j.singles = append(j.singles, j.assess(&r.Transmitters[i]))
	}
	for i := range r.Combinations {
		j.combine(&r.Combinations[i])
	}
	j.conclude()
	j.holdRegions()
	return j.Outcome
}

// SourceOf returns a transmitter's primary inputs, at the top of its band.
func SourceOf(t *ws.Transmitter) rules.Source {
	s := rules.Source{
		Frequency: rules.Megahertz(t.Frequency.Value), Power: rules.Milliwatts(t.Power.Value), Duty: t.Duty.Value,
		Distance: rules.Millimetres(t.Distance.Value), Tier: t.Tier, Mass: t.Mass, Diameter: rules.Millimetres(t.Diameter.Value), Scaling: t.Scaling.Value,
	}
	if t.Gain.Value != 0 {
		s.Gain = rules.Decibels(t.Gain.Value)
	}
	switch measured := t.Measured.Value; t.Site.Role() {
	case m.SAR:
		s.MeasuredSAR = rules.WattsPerKg(measured)
	case m.EField:
		s.MeasuredE = rules.VoltsPerMetre(measured)
	case m.HField:
		s.MeasuredH = rules.AmpsPerMetre(measured)
	default:
	}
	return s
}

// evaluate works a transmitter at the worse end of its band.
func evaluate(method rules.Method, t *ws.Transmitter) (rules.Evaluation, rules.Source, error) {
	s := SourceOf(t)
	e, err := rules.Evaluate(method, s)
	if low := s; t.Frequency.Low > 0 {
		low.Frequency = rules.Megahertz(t.Frequency.Low)
		if atLow, lowErr := rules.Evaluate(method, low); lowErr == nil && (err != nil || atLow.Margin < e.Margin) {
			e, s, err = atLow, low, nil
		}
	}
	return e, s, err
}

func (j *judge) assess(t *ws.Transmitter) Assessment {
	j.admitHigherPower(t)
	a := Assessment{Name: t.Name, Parts: []*ws.Transmitter{t}, Site: t.Site}
	var err error
	if a.Evaluation, a.Source, err = evaluate(t.Method, t); err != nil {
		j.fallBack(&a, err)
	} else {
		j.noteStep(&a)
	}
	a.Certain = a.Method != "" && isCertain(&a) && !isAtOdds(&a)
	if j.Topics.Has(m.OnAustralia) && a.Method.Regime() == rules.EU {
		a.Citation = "AS/NZS 2772.2; ARPANSA RPS S-1"
	}
	return a
}

// admitHigherPower puts a power in question that the report calls its highest, although it has a higher one.
func (j *judge) admitHigherPower(t *ws.Transmitter) {
	if len(j.Findings) == 0 {
		return
	}
	for _, f := range j.Behind(t.Site) {
		if f.Rule == catalog.WorstCase && f.Entry.Role() == m.Power && len(f.Conflicts) == 1 {
			t.Power.Others = append(t.Power.Others, t.Power.Value*f.Conflicts[0].Base()/f.Entry.Base())
		}
	}
}

// isCertain tells whether every input that is in question leads to the same outcome. To fail, none may be in doubt at all.
func isCertain(a *Assessment) bool {
	t := *a.Parts[0]
	for _, given := range t.Inputs() {
		if given.Doubtful && !a.Passes {
			return false
		}
		stated := *given
		for _, other := range stated.Others {
			given.Value, given.Low = other, 0
			if e, _, err := evaluate(a.Method, &t); err == nil && e.Passes != a.Passes {
				return false
			}
		}
		*given = stated
	}
	// The EU's levels for fields and for power density differ by up to this much.
	const betweenColumns = 0.2
	return a.Passes || !t.Doubtful && (a.Method != rules.EUReferenceLevel || a.Margin < -betweenColumns)
}

// isAtOdds tells whether the report's own comparison, with its mistakes mended, comes out the other way
// by more than any difference of method explains. Then an input has been taken from the wrong place.
func isAtOdds(a *Assessment) bool {
	const laxer, stricter rules.DB = 1, 10
	site, limit := a.Site, a.Parts[0].Limit
	if limit == nil || a.Method != a.Parts[0].Method || !site.Role().Is(m.AnyPower|m.Density) || limit.Best().Unit.Dimension() != site.Best().Unit.Dimension() {
		return false
	}
	own := rules.Decibels(limit.AsTerm().Afresh() / site.AsTerm().Afresh())
	return a.Passes && own < 0 && a.Margin > own+laxer || !a.Passes && own > 0 && a.Margin < own-stricter
}

// Comparison shows the value against the limit.
func (a *Assessment) Comparison() string {
	show := func(v float64) string {
		if a.Unit == "" && a.Method == rules.FCCSARExclusion && !a.isSum {
			return fmt.Sprintf("%.1f", v)
		}
		return ws.Short(v, m.None) + map[bool]string{true: " "}[a.Unit != ""] + a.Unit
	}
	return show(a.Value) + map[bool]string{true: " ≤ ", false: " > "}[a.Passes] + show(a.Limit)
}

// list keeps an assessment if it is the worst yet of its transmitter and method.
func (j *judge) list(a *Assessment) {
	i := slices.IndexFunc(j.Listed, func(o Assessment) bool {
		return o.Method == a.Method && o.isSum == a.isSum && (o.isSameRadio(a) || a.isSum && o.Unit == a.Unit && o.Limit == a.Limit)
	})
	if i < 0 {
		j.Listed = append(j.Listed, *a)
	} else if known := &j.Listed[i]; cmp.Or(cmp.Compare(rank(a), rank(known)), cmp.Compare(known.Margin, a.Margin)) > 0 {
		*known = *a
	}
}

// isSameRadio tells whether two assessments have one name, or names that differ only in the channel of one band.
func (a *Assessment) isSameRadio(o *Assessment) bool {
	const sameBand = 1.035
	stem := func(name string) string { return strings.Map(dropDigits, name) }
	f, g := a.Source.Frequency, o.Source.Frequency
	return a.Name == o.Name || strings.Contains(a.Name, " MHz") && max(f/g, g/f) < sameBand && stem(a.Name) == stem(o.Name)
}

func dropDigits(r rune) rune {
	if r == '.' || unicode.IsDigit(r) {
		return -1
	}
	return r
}

// rank orders outcomes by how much they matter.
func rank(a *Assessment) int {
	switch {
	case a.Passes:
		return 0
	case !a.Certain:
		return 1
	}
	return 2
}
