// Package stats draws statistics from a scan database.
package stats

// Summary is what a scan database says as a whole. Identical files count as one report.
// A mistake is an error or a warning that is not waived.
type Summary struct {
	// Finished is false if the last scan was interrupted or is still running.
	Finished bool   `json:"finished"`
	Counts   Counts `json:"counts"`
	// Failures are never cut short.
	Failures []Failure `json:"conclusions_that_do_not_stand"`
	// ByRule and ByCause start with the most reports affected, ByLab with the most checked.
	ByRule  []Rate      `json:"by_rule"`
	ByCause []Rate      `json:"by_cause"`
	ByLab   Top[Rate]   `json:"by_lab"`
	ByYear  []Rate      `json:"by_year"`
	Margins Top[Margin] `json:"thinnest_margins"`
	// Unchecked counts values, Gaps pages and pictures, and Unreadable files.
	Unchecked  Top[Reason] `json:"unchecked_values"`
	Gaps       Top[Reason] `json:"unread_parts"`
	Unreadable Top[Reason] `json:"unreadable_files"`
}

// Top holds the first Rows of a ranking that has Total.
type Top[T any] struct {
	Total int `json:"total"`
	Rows  []T `json:"rows"`
}

// Counts are the totals of a database.
type Counts struct {
	// Files is the sum of the six that follow.
	Files      int `json:"files"`
	Duplicates int `json:"duplicates"`
	NotReports int `json:"not_reports"`
	Unreadable int `json:"unreadable"`
	Clean      int `json:"clean"`
	Findings   int `json:"findings"`
	Incomplete int `json:"incomplete"`
	// Checked reports have a recomputed value or a mistake. Every Rate is a share of them.
	Checked int `json:"checked"`
	// Corrected reports were read with a reviewer's corrections.
	Corrected int `json:"corrected"`

	VerifiedValues   int `json:"verified_values"`
	MismatchedValues int `json:"mismatched_values"`
	UncheckedValues  int `json:"unchecked_values"`
	SkippedPages     int `json:"skipped_pages"`
}

// Reference tells which report a row is about. Of identical files it names the first.
type Reference struct {
	File         string `json:"file"`
	FCCID        string `json:"fcc_id,omitempty"`
	ReportNumber string `json:"report_number,omitempty"`
	Lab          string `json:"lab,omitempty"`
	Date         string `json:"date,omitempty"`
}

// Failure is a report whose conclusion does not stand, with the first finding that overturns it.
type Failure struct {
	Reference
	Rule     string `json:"rule"`
	Message  string `json:"message"`
	Location string `json:"location"`
	// Corrected is set when the finding, or a transmitter that fails, rests on a reviewer's correction.
	Corrected bool `json:"corrected,omitempty"`
}

// Rate tells how many of a group of reports have mistakes.
type Rate struct {
	// Name is the rule, cause, lab or year. It is empty where that is not known.
	Name     string  `json:"name"`
	Mistakes int     `json:"mistakes"`
	Reports  int     `json:"reports"` // that have such a mistake
	Of       int     `json:"of"`      // reports checked
	Share    float64 `json:"rate"`    // Reports / Of
}

// Margin is the transmitter of a report that passes most narrowly.
type Margin struct {
	Reference
	Transmitter string  `json:"transmitter"`
	Method      string  `json:"method"`
	Value       float64 `json:"value"`
	Limit       float64 `json:"limit"`
	Unit        string  `json:"unit"`
	MarginDB    float64 `json:"margin_db"`
	Citation    string  `json:"citation,omitempty"`
	// Uncertain is set where an input or the method is in question, and Corrected where it rests on a reviewer's correction.
	Uncertain bool `json:"uncertain,omitempty"`
	Corrected bool `json:"corrected,omitempty"`
}

// Reason tells how much went unchecked for one reason.
type Reason struct {
	Reason  string `json:"reason"`
	Count   int    `json:"count"`
	Files   int    `json:"files"`
	Example string `json:"example"` // the first of the files
}
