package audit

import "rfaudit/extract"

// Report is the outcome of auditing one file. It marshals to the documented JSON.
type Report struct {
	File   string         `json:"file"`
	Status Status         `json:"status"`
	Error  string         `json:"error,omitempty"` // why the file is Unreadable, without its name
	Format extract.Format `json:"format,omitempty"`
	// Kind is what the document is: exposure, sar-report, radio-report, antenna, grant, manual, letter or other.
	// An exposure section is audited in any of them.
	Kind string `json:"kind,omitempty"`
	// Conclusion tells whether the report's own conclusion survives the audit.
	Conclusion Conclusion `json:"conclusion"`
	Identity   Identity   `json:"identity,omitzero"`
	// Methods lists the ways of showing compliance that the report uses, as in Transmitter.Method.
	Methods []string `json:"methods"`
	// Checks are in reading order.
	Checks []Check `json:"checks"`
	// Findings start with those that change the verdict; the rest are in reading order.
	Findings     []Finding     `json:"findings"`
	Transmitters []Transmitter `json:"transmitters"`
	// Gaps are pages and pictures that may hold results but could not be read, and doubts about what was read.
	Gaps []extract.Gap `json:"gaps"`
	// Disabled counts the findings left out because the user turned their rule off.
	Disabled int `json:"disabled_findings,omitempty"`
	// Corrections say, in words, where a reviewer has overruled how the report is read.
	Corrections []string `json:"corrections,omitempty"`
}

// Status sums up a report.
type Status string

// The statuses of a report. Notes alone do not make it HasFindings.
const (
	Clean          Status = "clean"
	HasFindings    Status = "findings"
	Incomplete     Status = "incomplete"
	NoCalculations Status = "no-calculations"
	Unreadable     Status = "unreadable"
)

// Conclusion tells whether a report's claim of compliance holds.
type Conclusion string

// The states of a conclusion.
const (
	Stands       Conclusion = "stands"
	DoesNotStand Conclusion = "does-not-stand"
	Undetermined Conclusion = "undetermined"
)

// Identity is what a report says about itself. A field is empty where it says nothing.
type Identity struct {
	FCCID        string `json:"fcc_id,omitempty"`
	ReportNumber string `json:"report_number,omitempty"`
	Lab          string `json:"lab,omitempty"`
	Date         string `json:"date,omitempty"` // YYYY-MM-DD, or YYYY where day and month are ambiguous
}

// CheckStatus is the outcome for one derived number.
type CheckStatus string

// The outcomes of a check.
const (
	Verified  CheckStatus = "verified"
	Mismatch  CheckStatus = "mismatch"
	Unchecked CheckStatus = "unchecked"
)

// Check is the audit of one number that the report derives from others or from a regulation.
type Check struct {
	Status   CheckStatus `json:"status"`
	Quantity string      `json:"quantity"` // what the number is, such as "exclusion-value"
	// Stated is the number as printed, in the printed Unit; Printed keeps its digits.
	Stated     float64          `json:"stated"`
	Printed    string           `json:"printed"`
	Recomputed *float64         `json:"recomputed,omitempty"` // in the same unit; nil when Unchecked
	Unit       string           `json:"unit"`
	Formula    string           `json:"formula,omitempty"` // with the numbers put in; when Unchecked, the likeliest
	Citation   string           `json:"citation,omitempty"`
	Reason     string           `json:"reason,omitempty"` // why it is Unchecked, or what it inherits
	Location   extract.Location `json:"location"`
	Inputs     []Value          `json:"inputs,omitempty"` // the printed numbers that went into Formula
	// Corrected is set when it rests on one of the report's Corrections.
	Corrected bool `json:"corrected,omitempty"`
}

// Value is a printed number and its place.
type Value struct {
	Stated   float64          `json:"stated"`
	Location extract.Location `json:"location"`
}

// Severity ranks a finding.
type Severity string

// The severities. A Note never affects the exit code.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// Category is the kind of mistake: arithmetic, rounding, unit, threshold, input or verdict.
type Category string

// Finding is one mistake, or one practice worth a look.
type Finding struct {
	Rule       string   `json:"rule"`
	Severity   Severity `json:"severity"`
	Category   Category `json:"category"`
	Message    string   `json:"message"`
	Stated     *float64 `json:"stated,omitempty"` // nil for a mistake that has no number
	Recomputed *float64 `json:"recomputed,omitempty"`
	// Working is the right calculation, such as "2.158 mW / 5 mm × √2.402 = 0.669".
	Working string `json:"working,omitempty"`
	// Cause names a slip that reproduces the printed digits, and CauseText shows how.
	Cause     string `json:"cause,omitempty"`
	CauseText string `json:"cause_text,omitempty"`
	// ChangesVerdict is set when the device does not pass once the mistake is corrected.
	// VerdictText says what becomes of the conclusion, where that is known.
	ChangesVerdict bool             `json:"changes_verdict"`
	VerdictText    string           `json:"verdict_text,omitempty"`
	Citation       string           `json:"citation,omitempty"`
	Location       extract.Location `json:"location"`
	Excerpt        extract.Excerpt  `json:"excerpt"`
	// Conflicts are at most two other printed values that are in question with it:
	// ones that may be the wrong one instead, or else the first of Also.
	Conflicts []Value `json:"conflicts"`
	// Also are the other rows of its column that have the same mistake.
	Also []Value `json:"also,omitempty"`
	// Inherited are later values that follow correctly from this wrong one.
	Inherited []Value `json:"inherited,omitempty"`
	// OCR is set when the finding rests on text recognised from an image.
	OCR bool `json:"ocr,omitempty"`
	// Corrected is set when it rests on one of the report's Corrections.
	Corrected bool `json:"corrected,omitempty"`
	// Waiver is the reason for which the user's configuration accepts the finding.
	Waiver string `json:"waiver,omitempty"`
}

// Transmitter is the auditor's own evaluation of one source, or of several that
// transmit together, from the report's primary inputs.
type Transmitter struct {
	Name         string  `json:"name"`
	Method       string  `json:"method"` // such as "fcc-mpe"
	FrequencyMHz float64 `json:"frequency_mhz,omitempty"`
	Value        float64 `json:"value"`
	Limit        float64 `json:"limit"`
	Unit         string  `json:"unit"`
	// MarginDB is how far the power may rise before the limit is reached; negative when it is exceeded.
	MarginDB float64 `json:"margin_db"`
	Passes   bool    `json:"passes"`
	// Uncertain is set where an input or the method is in question, so that Passes is only the likelier outcome.
	Uncertain bool             `json:"uncertain,omitempty"`
	Working   string           `json:"working"`
	Citation  string           `json:"citation"`
	Location  extract.Location `json:"location"`
	// Occupational and Extremity are set where the limit is the one for workers, or for limbs.
	Occupational bool `json:"occupational,omitempty"`
	Extremity    bool `json:"extremity,omitempty"`
	// Inputs are what "rfaudit calc" takes to give the same result. A sum has none.
	Inputs []Input `json:"inputs,omitempty"`
	// Corrected is set when it rests on one of the report's Corrections.
	Corrected bool `json:"corrected,omitempty"`
}

// Input is one primary input of a Transmitter.
type Input struct {
	// Quantity is frequency, power, gain, duty-cycle, distance, diameter, sar, scale-factor, electric-field or magnetic-field.
	Quantity string  `json:"quantity"`
	Value    float64 `json:"value"`
	Unit     string  `json:"unit"`
	// From are the printed numbers that it is made of, such as a target and its tolerance. An assumed input has none.
	From []Source `json:"from,omitempty"`
	// Supplied is set for an input that a reviewer gave.
	Supplied bool `json:"supplied,omitempty"`
}

// Source is a printed number that goes into an Input.
type Source struct {
	Quantity string           `json:"quantity"`
	Stated   float64          `json:"stated"`
	Unit     string           `json:"unit"`
	Location extract.Location `json:"location"`
}

// Count returns how many checks have the given status.
func (r *Report) Count(status CheckStatus) int {
	n := 0
	for i := range r.Checks {
		if r.Checks[i].Status == status {
			n++
		}
	}
	return n
}
