// Package check turns a worksheet into findings. Each rule has a file, and none of them guesses:
// what every number is has been decided before.
package check

import (
	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// Finding is one mistake, or one practice worth a look.
type Finding struct {
	Rule     catalog.ID
	Severity catalog.Severity
	Message  string
	// Entry is the number at fault. Span is the place of a mistake that has none.
	Entry *ws.Entry
	Span  m.Span
	// Recomputed is the right value, in the unit of Entry, if HasValue.
	Recomputed float64
	HasValue   bool
	Working    string
	Citation   string

	Cause, CauseText string
	Conflicts        []*ws.Entry
	// Also are the other rows of the column with the same mistake.
	Also      []*ws.Entry
	Inherited []*ws.Entry

	ChangesVerdict bool
	VerdictText    string
}

// IsMistake tells whether a finding is about more than rounding or a label.
func (f *Finding) IsMistake() bool {
	return f.Severity > catalog.Note && f.Rule != catalog.LastDigit && f.Rule != catalog.UnitLabel && f.Rule != catalog.SwappedHeadings
}

// Result is the findings on a worksheet.
type Result struct {
	*ws.Sheet
	Findings []*Finding
	// on holds the findings on each entry, those that it shares with its column included.
	on map[*ws.Entry][]*Finding
	// inherits has the entries that follow correctly from a wrong one, and are wrong for that reason.
	inherits map[*ws.Entry]bool
	// stated are the roles that the report has numbers for, once they are needed.
	stated m.Role
}

// Run applies every rule.
func Run(s *ws.Sheet) *Result {
	r := &Result{Sheet: s, on: map[*ws.Entry][]*Finding{}, inherits: map[*ws.Entry]bool{}}
	for _, rule := range [...]func(){
		r.wrongValues, r.roundings, r.labels, r.impossibleInputs, r.contradictions, r.worstCases, r.plots, r.bandFrequencies, r.missingSources, r.unstatedInputs, r.inherit,
	} {
		rule()
	}
	return r
}

// Report adds a finding.
func (r *Result) Report(f *Finding) *Finding {
	if f.Entry != nil {
		f.Span, r.on[f.Entry] = f.Entry.Span, append(r.on[f.Entry], f)
	}
	r.Findings = append(r.Findings, f)
	return f
}

// On returns the findings on an entry.
func (r *Result) On(e *ws.Entry) []*Finding { return r.on[e] }

// Behind returns the mistakes in an entry and in all that it rests on.
func (r *Result) Behind(e *ws.Entry) (mistakes []*Finding) {
	if len(r.on) == 0 {
		return nil
	}
	e.AsTerm().Trace(func(part *ws.Term) bool {
		for _, f := range r.on[part.Entry] {
			if f.IsMistake() {
				mistakes = append(mistakes, f)
			}
		}
		return true
	})
	return mistakes
}

// each visits the entries in a state.
func (r *Result) each(state ws.State, visit func(*ws.Entry)) {
	for id := range r.Entries {
		if e := r.At(id); e.State == state {
			visit(e)
		}
	}
}

// column is one mistake that runs down a column.
type column struct {
	series int
	what   string
}

// once reports a finding, unless an earlier row of its column has the same mistake. Then it is listed under that.
func (r *Result) once(reported map[column]*Finding, what string, f *Finding) {
	key := column{f.Entry.Series, what}
	if first := reported[key]; first != nil && f.Entry.InTable() && what != "" {
		first.Also, r.on[f.Entry] = append(first.Also, f.Entry), append(r.on[f.Entry], first)
		return
	}
	reported[key] = r.Report(f)
}
