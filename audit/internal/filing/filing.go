package filing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Place is something that a document prints.
type Place struct {
	Doc  *Document
	Span m.Span
	// Text is as printed, with the unit. Number is nil for what is none.
	Text   string
	Number *float64
	Unit   string
}

func (f *Fact) place() *Place {
	unit := f.Best().Unit.String()
	text := f.Printed
	if f.Low < f.Value {
		text = strconv.FormatFloat(f.Low, 'f', max(decimals(f.Printed), decimals(fmt.Sprint(f.Low))), 64) + "–" + f.Printed
	}
	if unit != "" {
		text += " " + unit
	}
	return &Place{Doc: f.Doc, Span: f.Span, Text: text, Number: &f.Value, Unit: unit}
}

func decimals(numeral string) int {
	_, fraction, _ := strings.Cut(numeral, ".")
	return len(fraction)
}

// where names the place for a message.
func (p *Place) where() string {
	at := p.Doc.Locate(extract.Span(p.Span))
	if at.Line > 0 {
		return fmt.Sprintf("%s, line %d", baseName(p.Doc.Name), at.Line)
	}
	return baseName(p.Doc.Name) + ", " + at.String()
}

// Check is an input of an exhibit, held against one other document.
type Check struct {
	State    ws.State
	Quantity Quantity
	Radio    string
	// Source is nil if no document speaks of the input.
	Stated, Source *Place
	Reason         string
}

// Finding is a contradiction.
type Finding struct {
	Check
	Rule                          catalog.ID
	Severity                      catalog.Severity
	Message, Working, VerdictText string
	ChangesVerdict                bool
}

// Result is all that the comparison of a filing gives.
type Result struct {
	Checks   []Check
	Findings []Finding
	Matrix   []Row
	// Problem tells why the documents cannot be compared, if they cannot.
	Problem string
}

// sure is the chance above which a contradiction is reported.
const sure = 0.8

type comparer struct {
	Result
	tally                *evidence.Tally
	all                  []*Document
	exhibits, companions []*Document
	radios               []*assessed
}

// Compare traces the inputs of the exhibits among some documents to the others.
func Compare(documents []*Document, weights evidence.Weights) Result {
	c := newComparer(documents, weights)
	if len(c.exhibits) == 0 {
		return Result{Problem: "no RF exposure exhibit or SAR report is among the documents, so there is nothing to compare"}
	}
	if c.Problem == "" {
		c.compare()
	}
	return c.Result
}

func newComparer(documents []*Document, weights evidence.Weights) *comparer {
	c := &comparer{tally: &evidence.Tally{Weights: weights}, all: documents}
	// Beside an exhibit proper, a test report with a section on exposure counts for its measurements.
	hasProper := slices.ContainsFunc(documents, func(d *Document) bool { return d.Kind.IsOnExposure() && len(d.sheet.Transmitters) > 0 })
	for _, d := range documents {
		if d.IsExhibit = d.IsExhibit && (d.Kind.IsOnExposure() || !hasProper); d.IsExhibit {
			c.exhibits = append(c.exhibits, d)
		} else {
			c.companions = append(c.companions, d)
		}
	}
	c.compareIdentities()
	for _, d := range documents {
		d.isForOtherMarket = c.isForOtherMarket(d)
		d.gather(c.tally)
	}
	c.radios = assessedRadios(c.exhibits)
	return c
}

func (c *comparer) isForOtherMarket(d *Document) bool {
	isForEU, isForFCC := d.Kind == kind.RadioReport && d.cover.has(ofETSI), d.FCCID() != "" && d.Kind != kind.Manual
	if d.IsExhibit || isForEU == isForFCC {
		return false
	}
	isAssessed := false
	for _, exhibit := range c.exhibits {
		for i := range exhibit.sheet.Transmitters {
			isAssessed = true
			if isEU := exhibit.sheet.Transmitters[i].Method.Regime() == rules.EU; isEU == isForEU || isForFCC && exhibit.FCCID() != "" {
				return false
			}
		}
	}
	return isAssessed
}

func (c *comparer) compare() {
	c.compareModels()
	c.traceLevels(Power, c.radios)
	c.traceLevels(Gain, c.radios)
	described := describedGains(c.exhibits)
	for _, a := range described {
		if like := c.radioLike(a.Radio); like.technology == a.technology {
			a.Radio = like
		}
	}
	c.traceLevels(Gain, described)
	c.traceRanges()
	c.traceDistances()
	c.findOmissions()
	slices.SortStableFunc(c.Findings, func(a, b Finding) int { return b.rank() - a.rank() })
	if len(c.all) == len(c.exhibits) && !slices.ContainsFunc(c.Checks, func(check Check) bool { return check.Source != nil }) {
		c.Problem = "there is no other document to compare the exhibit with; add the test reports, the antenna's data, the grant or the manual"
	}
}

func (f *Finding) rank() int {
	if f.ChangesVerdict {
		return int(catalog.Error) + 1
	}
	return int(f.Severity)
}

// IsScanned tells whether either figure was read by OCR.
func (f *Finding) IsScanned() bool {
	return f.Stated.Doc.isScanned(f.Stated.Span) || f.Source.Doc.isScanned(f.Source.Span)
}

// report keeps a finding. One that rests on OCR is a warning at most.
func (c *comparer) report(f *Finding) {
	if f.IsScanned() {
		f.Severity = min(f.Severity, catalog.Warning)
	}
	c.Findings = append(c.Findings, *f)
}

// baseName drops the folders and the archive from a file's name.
func baseName(name string) string { return name[strings.LastIndexAny(name, `/\!`)+1:] }
