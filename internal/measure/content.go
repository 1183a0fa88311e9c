// Package measure is what extraction hands to the audit: the numbers of a
// report, each with its unit, precision, possible roles, scope and place.
package measure

import "rfaudit/internal/kind"

// Absent stands in an index field that points at nothing.
const Absent = -1

// Content is everything in a report that bears on its arithmetic.
type Content struct {
	Kind kind.Kind
	// Sample is the text by which the kind was told.
	Sample     kind.Sample
	Quantities []Quantity // in reading order; within a table, row by row
	Records    []Record
	Equations  []Equation
	// Tables gives the kind of each table, by its number.
	Tables []TableKind
	Topics Topic
	// Cues are all that the report says in its own words, outside quoted tables.
	Cues Cue
	// Claims are the sentences that say whether the device passes.
	Claims []Claim
	// Together lists the radios that the report says transmit at the same time.
	Together []Group
	// Pictures are the blocks that hold an image where results are to be expected.
	Pictures []int
	// Figures are the other images that are large enough to hold a table.
	Figures []int
	// Missing are the table rows, each by one of its numbers, whose cell for a result holds none.
	Missing  []int
	Identity Identity

	// Supplied are the inputs, in base units, that a reviewer gives for a report that lacks them.
	Supplied map[Role]float64
	// Method is the one of package rules that a reviewer has chosen, if any.
	Method string
}

// TableKind is what a table is about.
type TableKind uint8

// The kinds of table.
const (
	OfDevice     TableKind = iota // its description, its powers or the results worked from them
	Equipment                     // instruments, or the report's own contents and revisions
	Budget                        // of measurement uncertainty
	Verification                  // of a SAR system: the properties of its liquid, and SAR measured on a reference dipole
)

func (k TableKind) String() string {
	return [...]string{"device", "equipment", "uncertainty budget", "system verification"}[k]
}

// Hint is a set of things that the form or place of a number suggests.
type Hint uint16

// The hints.
const (
	// Numbering is that of a clause, item, page or year, a count, or a serial number.
	Numbering Hint = 1 << iota
	// Constant is a number that a quoted formula defines, such as π.
	Constant
	// RuleEdge is a frequency at which a regulation's range begins or ends.
	RuleEdge
	// Negative is a minus sign on a quantity that cannot have one. The value is kept without it.
	Negative
	// Logged is set in the log of a SAR scan, which says again what a row of results does.
	Logged
	// Verifying is set in prose on the system check of a SAR lab.
	Verifying
	// AfterFormula is set on the end of "name = formula = number".
	AfterFormula
	// Listed is set in a table that is made of lists or like passages in prose.
	Listed
	// Corrected is set where a reviewer has said what the number is.
	Corrected
	// Aside are the hints that keep a number from bearing on how its neighbours are labelled.
	Aside = Numbering | Constant | RuleEdge
)

// Has tells whether h holds any of the given hints.
func (h Hint) Has(hints Hint) bool { return h&hints != 0 }

// Citation is what a stretch of text says of regime, method, tier and mass.
type Citation struct {
	Topics Topic
	Cues   Cue
}

// Regimes returns the regulators that the text names, by their cues.
func (c Citation) Regimes() Cue {
	if c.Topics.Has(OnFCC &^ OnMPE) { // all speak of "MPE"
		return c.Cues&Regimes | SaysFCC
	}
	return c.Cues & Regimes
}

// Cited returns what the report as a whole cites.
func (c *Content) Cited() Citation { return Citation{c.Topics, c.Cues} }

// Label returns what the quantity's own label cites.
func (q *Quantity) Label() Citation { return Citation{q.Topics, q.Cues} }

// Identity is what a report says about itself.
type Identity struct {
	FCCID, ReportNumber, Lab, Date string
}

// Span points at characters of a document, like extract.Span.
type Span struct {
	Block, Cell int
	Start, End  int
}

// Quantity is one printed number.
type Quantity struct {
	Span    Span
	Printed string
	Value   float64 // in Unit; the top of a range
	Low     float64 // the bottom of a range, or else Value
	Step    float64 // one unit of the last printed digit
	Unit    Unit
	Bound   Bound
	Cues    Cue
	// Topics are those that its own label names.
	Topics Topic
	Hints  Hint
	// Section is the latest text before it that names a regime or method.
	Section Citation
	// Readings are what it may be, most likely first.
	Readings []Reading
	Subject  *Subject
	// Across are the words that name the side, antenna or band of its column, in a table that pairs two lists.
	// Along are those of its row, where the Subject is that of the column.
	Across, Along []string

	// Table and Series number the table and the column (or row, if transposed) that hold it.
	// Record is its row, and Records counts the rows that its cell spans. All are Absent in prose.
	Table, Series   int
	Record, Records int
	// Passage numbers the stretch of prose about one radio or case, such as a block of labelled lines.
	Passage int
	// Heading lists the quantities in its column's heading, such as the "20 cm" in "S at 20 cm".
	Heading []int

	Twin      int   // an earlier quantity that this one restates, as in "4 dBm (2.5 mW)"
	Owner     int   // for the tolerance in "8±1", the 8
	Against   int   // for the limit in "0.8 < 3.0", the 0.8
	OperandOf int   // the equation that it stands in
	ResultOf  []int // the equations that it is said to equal

	// Unsquared is the 0.2 of an operand "0.22", which may be 0.2² with its exponent fallen to the line. Otherwise it is 0.
	Unsquared float64

	// Assigned is set when it follows its label after a colon, an equals sign or a gap, not in a sentence.
	Assigned bool
	// Quoted is set in the wording of a rule, which need not concern this device.
	Quoted bool
	// Background is set outside the exposure section, where a number may be an input but is not audited.
	Background bool
	// Bare is set when no word says what it is, so that its readings are guesses.
	Bare bool
}

// InTable tells whether the quantity stands in a column of a table.
func (q *Quantity) InTable() bool { return q.Record != Absent }

// Bound is a sign of comparison before a number.
type Bound int8

// The bounds.
const (
	Exactly Bound = 0
	AtMost  Bound = -1
	AtLeast Bound = 1
)

// Subject is the radio, mode or position that a quantity belongs to.
type Subject struct {
	Name   string
	Words  []string // of Name, in lower case
	Radios Radio
	Own    bool // named in the row itself, not in a caption
	Total  bool // a row that sums or sums up the others
	// IsLent is set if Radios come from a title above the table.
	IsLent bool
}

// Record is one row of a table, or one column of a transposed table.
type Record struct {
	Members []Member
	Claims  []Claim
	// Lacks has the roles of the columns in which the record has a dash, or one of a few blanks.
	Lacks Role
}

// Member is a quantity that applies to a record: from its own cell, a merged cell or a heading.
type Member struct {
	Quantity int
	Doubt    Doubt
}

// Claim is a stated outcome, such as "Pass" or "SAR test required".
type Claim struct {
	Span   Span
	Passes bool
	// Terse is set for a bare "Yes" or "No", whose sense depends on its heading.
	Terse bool
	// Tier is SaysGeneral or SaysOccupational, if its heading names whose limit it is about.
	Tier Cue
}

// Group is a statement that some radios transmit at the same time.
type Group struct {
	Span   Span
	Radios Radio
}

// Equation is a worked expression whose operands are all numbers.
type Equation struct {
	Text     string
	Operands []int
	// Forms are the ways to read it: as written first, then with repairs for text damage.
	Forms []Form
	// Additive is set when it only adds and subtracts its operands.
	Additive bool
	// AddsRatios is set when it is a sum of quotients, as for sources that transmit together.
	AddsRatios bool
	// Whole is set when nothing next to it suggests that a part was lost.
	Whole bool
}

// Form evaluates one reading of an equation for the given values of its operands, as printed.
type Form func(operands []float64) float64
