package audit

import "rfaudit/extract"

// Filing is the outcome of holding an exposure exhibit against the other documents of its device.
// It marshals to the documented JSON.
type Filing struct {
	// Problem tells why the documents could not be compared, such as that none is an exhibit.
	Problem   string           `json:"problem,omitempty"`
	Documents []FilingDocument `json:"documents"`
	Checks    []FilingCheck    `json:"checks"`
	// Findings start with those that change the verdict.
	Findings []FilingFinding `json:"findings"`
	// Radios are the rows of the matrix of radios against documents.
	Radios []FilingRadio `json:"radios"`
	// Disabled counts the findings left out because the user turned their rule off.
	Disabled int `json:"disabled_findings,omitempty"`
}

// FilingDocument is one file of a Filing.
type FilingDocument struct {
	File string `json:"file"`
	// Kind is as in Report. It is "other" for a file that could not be read.
	Kind  string `json:"kind"`
	FCCID string `json:"fcc_id,omitempty"`
	// Error tells why it could not be read, without its name.
	Error string `json:"error,omitempty"`
	// Gaps are the parts of it that could not be read.
	Gaps []extract.Gap `json:"gaps,omitempty"`
}

// Statement is something that one document of a Filing prints.
type Statement struct {
	// Stated is the number as printed, or the top of a range. It is nil for an FCC ID or a missing result.
	Stated *float64 `json:"stated,omitempty"`
	Unit   string   `json:"unit,omitempty"`
	// Text is the whole of it, such as "2402–2480 MHz".
	Text     string           `json:"text"`
	File     string           `json:"file"`
	Location extract.Location `json:"location"`
	Excerpt  extract.Excerpt  `json:"excerpt"`
}

// FilingCheck is one input of the exhibit, held against one other document.
type FilingCheck struct {
	Status CheckStatus `json:"status"`
	// Quantity is power, gain, frequency, distance, identity or radio.
	Quantity string `json:"quantity"`
	Radio    string `json:"radio,omitempty"`
	Statement
	// Source is what the other document says. It is nil if none speaks of the input.
	Source *Statement `json:"source,omitempty"`
	Reason string     `json:"reason,omitempty"` // why it is Unchecked
	// Corrected is set when either statement rests on a reviewer's correction.
	Corrected bool `json:"corrected,omitempty"`
}

// FilingFinding is a contradiction between the exhibit, in which the Finding is placed, and another document.
type FilingFinding struct {
	Finding
	Quantity string    `json:"quantity"`
	Radio    string    `json:"radio,omitempty"`
	Unit     string    `json:"unit,omitempty"`
	Text     string    `json:"text"` // as in Statement
	File     string    `json:"file"`
	Source   Statement `json:"source"`
}

// FilingRadio is what the documents give for one radio.
type FilingRadio struct {
	Name    string         `json:"name"`
	Figures []FilingFigure `json:"figures"`
}

// FilingFigure is a radio's power, gain or band in one document, or the lack of its result in the exhibit.
type FilingFigure struct {
	Quantity string `json:"quantity"`
	// Status is that of the check that it decides, if any.
	Status CheckStatus `json:"status,omitempty"`
	Statement
}

// Count returns how many checks have the given status.
func (f *Filing) Count(status CheckStatus) int {
	n := 0
	for i := range f.Checks {
		if f.Checks[i].Status == status {
			n++
		}
	}
	return n
}
