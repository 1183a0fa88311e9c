// Package correct lets a reviewer overrule how a report is read. A correction edits the content
// that extraction hands to the audit, so the checks and the verdict follow from it as from the report's own words.
package correct

import (
	"cmp"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"rfaudit/rules"
)

// Entry is one correction, as rfaudit.toml holds it and as the review page sends it.
// It names things by their words and never by position, so that it fits the next report of a template.
type Entry struct {
	Note string `toml:"note,omitempty" json:"note,omitempty"`

	// The reports that it is for. All that is given must hold.

	Digest     string `toml:"digest,omitempty" json:"digest,omitempty"` // of one report's text
	Report     string `toml:"report,omitempty" json:"report,omitempty"` // an FCC ID or a report number
	Template   string `toml:"template,omitempty" json:"template,omitempty"`
	Lab        string `toml:"lab,omitempty" json:"lab,omitempty"`
	LabPattern string `toml:"lab-pattern,omitempty" json:"lab-pattern,omitempty"`

	// The numbers that it is about. Counts start at 1.

	Heading        string `toml:"heading,omitempty" json:"heading,omitempty"`
	HeadingPattern string `toml:"heading-pattern,omitempty" json:"heading-pattern,omitempty"`
	Label          string `toml:"label,omitempty" json:"label,omitempty"`
	LabelPattern   string `toml:"label-pattern,omitempty" json:"label-pattern,omitempty"`
	Column         int    `toml:"column,omitempty" json:"column,omitempty"`
	Part           int    `toml:"part,omitempty" json:"part,omitempty"` // of a cell with several numbers
	Number         string `toml:"number,omitempty" json:"number,omitempty"`
	Occurrence     int    `toml:"occurrence,omitempty" json:"occurrence,omitempty"`

	// What it says.

	Is           string   `toml:"is,omitempty" json:"is,omitempty"`
	Unit         string   `toml:"unit,omitempty" json:"unit,omitempty"`
	FrequencyMHz *float64 `toml:"frequency-mhz,omitempty" json:"frequency-mhz,omitempty"`
	GainDBi      *float64 `toml:"gain-dbi,omitempty" json:"gain-dbi,omitempty"`
	DistanceMM   *float64 `toml:"distance-mm,omitempty" json:"distance-mm,omitempty"`
	Method       string   `toml:"method,omitempty" json:"method,omitempty"`
	Regime       string   `toml:"regime,omitempty" json:"regime,omitempty"`
	LeaveOut     []int    `toml:"leave-out,omitempty" json:"leave-out,omitempty"` // pages
}

// IsForOneReport tells whether the entry names its report.
func (e *Entry) IsForOneReport() bool { return e.Digest != "" || e.Report != "" }

// IsScoped tells whether there is any report that the entry is not for.
func (e *Entry) IsScoped() bool {
	return e.IsForOneReport() || e.Template != "" || e.Lab != "" || e.LabPattern != ""
}

// SuitsTemplate tells whether the entry can hold for other devices too. A single number, a supplied input and a page cannot.
func (e Entry) SuitsTemplate() bool {
	return e.Number == "" && !e.supplies() && len(e.LeaveOut) == 0
}

// ForTemplate widens an entry to every report of a template, if it suits one.
func (e Entry) ForTemplate(template string) Entry {
	if template = cmp.Or(e.Template, template); template != "" && e.SuitsTemplate() {
		e.Digest, e.Template = "", template
	}
	return e
}

// Supersedes tells whether the entry answers the same question as another, for the same reports.
func (e Entry) Supersedes(other Entry) bool { return reflect.DeepEqual(e.question(), other.question()) }

// question keeps of an entry which things it settles, but not how.
func (e Entry) question() Entry {
	e.Note, e.Unit = "", ""
	for _, word := range []*string{&e.Is, &e.Method, &e.Regime} {
		if *word != "" {
			*word = "?"
		}
	}
	for _, value := range []**float64{&e.FrequencyMHz, &e.GainDBi, &e.DistanceMM} {
		if *value != nil {
			*value = new(0.0)
		}
	}
	return e
}

func (e *Entry) supplies() bool {
	return e.FrequencyMHz != nil || e.GainDBi != nil || e.DistanceMM != nil
}

// SpeaksOfReport tells whether the entry says more than what some numbers are.
func (e *Entry) SpeaksOfReport() bool {
	return e.supplies() || e.Method != "" || e.Regime != "" || len(e.LeaveOut) > 0
}

func (e *Entry) namesColumn() bool { return e.Heading != "" || e.HeadingPattern != "" || e.Column > 0 }

func (e *Entry) namesNumbers() bool {
	return e.namesColumn() || e.Label != "" || e.LabelPattern != "" || e.Number != ""
}

// String says what the entry does, such as: each number in column “Level” is conducted power in dBm.
func (e Entry) String() string {
	var says []string
	if meaning, ok := meaningOf(e.Is); ok {
		says = append(says, e.subject()+" is "+meaning.phrase(e.Unit))
	}
	for _, input := range e.inputs() {
		says = append(says, fmt.Sprintf("the %s is %s %s", input.role, strconv.FormatFloat(input.value, 'f', -1, 64), input.unit))
	}
	if method := rules.Method(e.Method); method != "" {
		says = append(says, "the method is "+MethodTitle(method))
	}
	if e.Regime != "" {
		says = append(says, "the regime is "+strings.ToUpper(e.Regime))
	}
	for _, page := range e.LeaveOut {
		says = append(says, fmt.Sprintf("page %d is left out", page))
	}
	return strings.Join(says, "; ")
}

// MethodTitle names a method among those of all regimes.
func MethodTitle(method rules.Method) string {
	return fmt.Sprintf("%s (%s)", method.Title(), method.Regime())
}

func (e *Entry) subject() string {
	var where []string
	if heading := cmp.Or(e.Heading, e.HeadingPattern); heading != "" {
		where = append(where, "in column “"+heading+"”")
	} else if e.Column > 0 {
		where = append(where, fmt.Sprintf("in column %d", e.Column))
	}
	if label := cmp.Or(e.Label, e.LabelPattern); label != "" {
		where = append(where, "after “"+label+"”")
	}
	subject := cmp.Or(e.Number, "each number")
	if e.Number == "" && e.Part > 0 {
		subject = fmt.Sprintf("number %d of each cell", e.Part)
	}
	return strings.Join(append([]string{subject}, where...), " ")
}
