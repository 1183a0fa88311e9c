package measure

import (
	"math/bits"
	"strings"
)

// Role is the part that a number plays in an exposure calculation.
// Roles are bits, so one value can also stand for a choice of roles.
type Role uint64

// The roles, in the order in which they are checked: what others build on comes first.
const (
	Frequency Role = 1 << iota
	Distance
	TestRange // the distance at which a field strength was measured
	Coordinate
	Time
	Slots
	Tolerance
	Loss
	Drift
	Duty
	Root // √f, worked out on its own
	Gain
	FieldStrength // as measured
	Power         // conducted
	EIRP
	ERP
	ScaleFactor
	NearField
	ExclusionLimit
	PowerLimit
	DensityLimit
	FieldLimit
	MagneticLimit
	SARLimit
	RatioLimit
	SPLSRLimit
	SafeDistance
	ExclusionValue
	Density
	EField
	HField
	SAR
	Ratio
	HighestGain
	Margin
	Sum
	PeakSeparation
	SPLSR
	Worked // the result of an equation that is no known formula
)

// Families of roles.
const (
	AnyPower  = Power | EIRP | ERP
	AnyLimit  = ExclusionLimit | PowerLimit | DensityLimit | FieldLimit | MagneticLimit | SARLimit | RatioLimit | SPLSRLimit
	AnyResult = ExclusionValue | Density | EField | HField | SafeDistance | SAR | Ratio | HighestGain | Margin | Sum | SPLSR
	// Nominal roles are declared, not measured, so their printed values are exact.
	Nominal = Frequency | Distance | TestRange | Slots | Tolerance
)

var roleNames = [...]string{
	"frequency", "distance", "test-range", "coordinate", "time", "slots", "tolerance", "loss", "drift",
	"duty-cycle", "root", "gain", "field-strength", "power", "eirp", "erp", "scale-factor", "near-field-radius",
	"exclusion-limit", "power-limit", "density-limit", "field-limit", "magnetic-limit", "sar-limit",
	"ratio-limit", "splsr-limit", "safe-distance", "exclusion-value", "power-density", "electric-field",
	"magnetic-field", "sar", "ratio", "highest-gain", "margin", "sum", "peak-separation", "splsr", "result",
}

// RoleCount is the number of single roles.
const RoleCount = len(roleNames)

// Is tells whether r is one of the given roles.
func (r Role) Is(roles Role) bool { return r&roles != 0 }

// Index returns the position of the first role in r, below RoleCount.
func (r Role) Index() int { return bits.TrailingZeros64(uint64(r)) }

func (r Role) String() string {
	var names []string
	for ; r != 0; r &= r - 1 {
		names = append(names, roleNames[r.Index()])
	}
	return strings.Join(names, " or ")
}

// Doubt grades how far a reading or a binding is from what the report plainly says.
type Doubt uint8

// The grades of doubt. Only Sure and Likely ones can, alone, prove a value wrong.
const (
	Sure Doubt = iota
	Likely
	Possible
	Remote
)

// Reading is one thing that a number may be.
type Reading struct {
	Role  Role
	Unit  Unit
	Doubt Doubt
	// Contrary readings go against the label. They feed no formula until arithmetic confirms them.
	Contrary bool
}
