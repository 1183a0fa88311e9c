package correct

import (
	"errors"
	"fmt"
	"strings"

	"github.com/dlclark/regexp2/v2"
)

// matcher tries one rule on one report. After an error nothing matches.
type matcher struct {
	*Rule
	survey   *Survey
	template []string
	// tried spares a pattern the heading that it has met in the row before.
	tried map[trial]bool
	err   error
}

type trial struct {
	pattern *regexp2.Regexp
	text    string
}

func newMatcher(r *Rule, s *Survey) *matcher {
	return &matcher{Rule: r, survey: s, template: wordsOf(r.Template), tried: map[trial]bool{}}
}

// fits tells whether a text is the one that is spelt out, and has the pattern. Either may be missing.
func (x *matcher) fits(text, spelt string, pattern *regexp2.Regexp) bool {
	if x.err != nil || spelt != "" && (text == "" || gist(spelt) != gist(text)) {
		return false
	}
	if pattern == nil || text == "" {
		return pattern == nil
	}
	found, isTried := x.tried[trial{pattern, text}]
	if !isTried {
		var err error
		if found, err = pattern.MatchString(text); errors.Is(err, regexp2.ErrMatchTimeout) {
			x.err = fmt.Errorf("the pattern '%s' took longer than %s; make it simpler", pattern, patternLimit)
		} else if err != nil {
			x.err = fmt.Errorf("the pattern '%s' cannot be matched: %w", pattern, err)
		}
		x.tried[trial{pattern, text}] = found
	}
	return found
}

func (x *matcher) isForReport() bool {
	id := x.survey.content.Identity
	switch {
	case x.Digest != "" && x.Digest != x.survey.Digest():
		return false
	case x.Report != "" && !strings.EqualFold(x.Report, id.FCCID) && !strings.EqualFold(x.Report, id.ReportNumber):
		return false
	}
	return x.survey.isOfTemplate(x.template) && x.fits(id.Lab, x.Lab, x.lab)
}

// numbers returns the quantities that the rule is about.
func (x *matcher) numbers() (ids []int) {
	if x.Is == "" {
		return nil
	}
	for id := range x.survey.names {
		n := &x.survey.names[id]
		isPrinted := x.Number == "" || x.Number == x.survey.content.Quantities[id].Printed
		if isPrinted && x.isInPlace(n) && x.fits(n.heading, x.Heading, x.heading) && x.fits(n.label, x.Label, x.label) {
			ids = append(ids, id)
		}
	}
	if x.Occurrence == 0 {
		return ids
	}
	return ids[min(x.Occurrence-1, len(ids)):min(x.Occurrence, len(ids))]
}

func (x *matcher) isInPlace(n *name) bool {
	if x.namesColumn() && (n.column == 0 || x.Column > 0 && x.Column != n.column || !hasAll(n.table.words, x.template)) {
		return false
	}
	// A heading says what the 8 of "8 ± 1" is, but all of an unrelated cell is unrelated.
	anyPart := x.Part == 0 && (x.Number != "" || x.Is == unrelated)
	return anyPart || n.part == max(x.Part, 1)
}
