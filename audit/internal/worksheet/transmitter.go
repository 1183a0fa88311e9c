package worksheet

import "rfaudit/rules"

// Transmitter is one source as a row or a passage of the report evaluates it, by its primary inputs.
type Transmitter struct {
	Name   string
	Method rules.Method
	Tier   rules.Tier
	Mass   rules.Mass
	// Doubtful is set if the report may mean another method, tier or mass.
	Doubtful bool

	// Power is conducted and includes its tolerance, or is the EIRP where nothing else is known.
	Power, Gain, Duty   Given
	Frequency, Distance Given
	// Measured is a SAR or a field, which Scaling raises to the highest power.
	Measured, Scaling Given
	Diameter          Given

	// Site is the result or the power that the report holds to a limit, and Limit that limit, if it is printed.
	// They tell what the report claims, and play no part in the evaluation.
	Site, Limit *Entry
}

// Given is one primary input, in base units. It is zero where the transmitter has none.
type Given struct {
	Value float64
	// Low is the bottom of a band that Value is the top of, or else 0.
	Low float64
	// Others are the values that it may have instead.
	Others []float64
	// From are the printed numbers that it is made of. There is none for one that is assumed.
	From []*Entry
	// Supplied is set if it comes from a reviewer.
	Supplied bool
	// Doubtful is set if it may not be this transmitter's.
	Doubtful bool
}

// Inputs returns all of the transmitter's inputs, stated or not.
func (t *Transmitter) Inputs() [8]*Given {
	return [...]*Given{&t.Frequency, &t.Power, &t.Gain, &t.Duty, &t.Distance, &t.Diameter, &t.Measured, &t.Scaling}
}

// Combination is some transmitters on the air at the same time, by their indexes in the sheet.
type Combination struct {
	Members []int
	// Site is the report's own sum or SPLSR, if it works one.
	Site *Entry
	// Apart is the distance between the radiators, or between the peaks of SAR.
	Apart Given
}

// Contradiction is an input that the report states again, with a value that is worse for the device.
type Contradiction struct {
	Kind ContradictionKind
	// Stated is the number that falls short, and Other the one that it falls short of.
	Stated, Other *Entry
	// Used is where the calculation takes Stated up again, if it does.
	Used *Entry
	// Value and OtherValue are theirs in base units, with any tolerance.
	Value, OtherValue float64
}

// ContradictionKind tells which two numbers disagree.
type ContradictionKind uint8

// The kinds of contradiction.
const (
	BelowMeasured ContradictionKind = iota // a declared maximum, and a measured power
	BelowDeclared                          // the power that a result is worked from, and the declared maximum
	BelowTarget                            // a declared maximum, and the target with its tolerance
	BelowRequired                          // the power that is compared, and the one that the method goes by
	OtherGain                              // the gain in a calculation, and in the description
)
