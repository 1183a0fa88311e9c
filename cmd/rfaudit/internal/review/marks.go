package review

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"rfaudit/audit"
	"rfaudit/extract"
)

// state is what a mark says about its value. Where two apply, the greater is shown.
type state int

const (
	input state = iota // used by a calculation; drawn only while that one is chosen
	noted
	verified
	unchecked
	wrong
)

func (s state) String() string {
	return [...]string{"input", "noted", "verified", "unchecked", "wrong"}[s]
}

// mark is a place in the report and all that the audit says about it.
type mark struct {
	ID       string
	State    state
	Text     string
	Location extract.Location
	Checks   []*audit.Check
	Findings []*findingView
	Follows  []*findingView // the findings whose wrong value this one inherits
	Inputs   []*mark
	// Number is its place, from 1, among the numbers that can be corrected. A plain mark is there for nothing else.
	Number           int
	Corrected, plain bool
}

// Choosable reports whether the mark has anything to show when it is chosen.
func (m *mark) Choosable() bool { return m.State != input }

// InputIDs lists the marks that light up with this one.
func (m *mark) InputIDs() string {
	ids := make([]string, len(m.Inputs))
	for i, in := range m.Inputs {
		ids[i] = in.ID
	}
	return strings.Join(ids, " ")
}

// InputReferences names the inputs, which may stand on another page.
func (m *mark) InputReferences() []reference {
	refs := make([]reference, len(m.Inputs))
	for i, in := range m.Inputs {
		refs[i] = reference{in.Text, place(in.Location), in.ID}
	}
	return refs
}

func (m *mark) raise(s state) { m.State = max(m.State, s) }

// textKey names a paragraph or a cell.
type textKey struct{ block, cell int }

// markSet holds the marks of one report. No two of them overlap.
type markSet struct {
	prefix string
	doc    *extract.Document
	all    []*mark
	byText map[textKey][]*mark
}

func newMarkSet(prefix string, doc *extract.Document) *markSet {
	return &markSet{prefix: prefix, doc: doc, byText: map[textKey][]*mark{}}
}

// at returns the mark that covers a place, and makes one if need be.
// It returns nil for a place that is not in the document.
func (ms *markSet) at(l extract.Location) *mark {
	span := l.Span
	key, content, ok := ms.lookUp(span)
	if !ok {
		return nil
	}
	for _, m := range ms.byText[key] {
		if taken := m.Location.Span; span.Start < taken.End && taken.Start < span.End {
			return m
		}
	}
	m := &mark{ID: fmt.Sprintf("%s-v%d", ms.prefix, len(ms.all)+1), Text: content[span.Start:span.End], Location: l}
	ms.all = append(ms.all, m)
	ms.byText[key] = append(ms.byText[key], m)
	return m
}

func (ms *markSet) lookUp(s extract.Span) (key textKey, content string, ok bool) {
	if ms.doc == nil || s.Block < 0 || s.Block >= len(ms.doc.Blocks) {
		return key, "", false
	}
	key.block = s.Block
	if table := ms.doc.Blocks[s.Block].Table; table != nil {
		if s.Cell < 0 || s.Cell >= len(table.Cells) {
			return key, "", false
		}
		key.cell = s.Cell
	}
	content = ms.doc.TextAt(s).Content
	return key, content, s.Start >= 0 && s.Start < s.End && s.End <= len(content)
}

// addCheck marks a derived value.
func (ms *markSet) addCheck(c *audit.Check) *mark {
	m := ms.at(c.Location)
	if m != nil {
		m.Checks = append(m.Checks, c)
		m.raise(checkState(c))
	}
	return m
}

func checkState(c *audit.Check) state {
	switch c.Status {
	case audit.Verified:
		return verified
	case audit.Mismatch:
		return wrong
	default:
		return unchecked
	}
}

// link makes the values light up when m is chosen.
func (ms *markSet) link(m *mark, values []audit.Value) {
	if m == nil {
		return
	}
	for i := range values {
		if in := ms.at(values[i].Location); in != nil && in != m && !slices.Contains(m.Inputs, in) {
			m.Inputs = append(m.Inputs, in)
		}
	}
}

// sort puts the marks in reading order, once all have been added.
func (ms *markSet) sort() {
	readingOrder := func(a, b *mark) int {
		x, y := a.Location.Span, b.Location.Span
		return cmp.Or(x.Block-y.Block, x.Cell-y.Cell, x.Start-y.Start)
	}
	slices.SortFunc(ms.all, readingOrder)
	for _, marks := range ms.byText {
		slices.SortFunc(marks, readingOrder)
	}
}
