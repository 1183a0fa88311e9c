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
	Correction  // of an instrument's reading, with its sign
	Coefficient // a divisor or sensitivity in an uncertainty budget
	Property    // of a tissue liquid
	Diameter
	Duty
	Root // √f, worked out on its own
	Wavelength
	Area
	Gain
	Efficiency
	FieldStrength // as measured
	Power         // conducted
	EIRP
	ERP
	ScaleFactor
	NearField
	Extent         // of a region in front of a dish
	ReferencePower // the threshold at 20 cm or 50 mm, on the way to the one that applies
	Exponent       // the x of Pth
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
	Deviation
	Uncertainty
	Worked // the result of an equation that is no known formula
)

// Families of roles.
const (
	AnyPower  = Power | EIRP | ERP
	AnyLimit  = ExclusionLimit | PowerLimit | DensityLimit | FieldLimit | MagneticLimit | SARLimit | RatioLimit | SPLSRLimit
	AnyResult = ExclusionValue | Density | EField | HField | SafeDistance | SAR | Ratio | HighestGain | Margin | Sum | SPLSR
	// AnyStep are worked out on the way to a result or a limit.
	AnyStep = Root | Wavelength | Area | ScaleFactor | NearField | Extent | ReferencePower | Exponent | PeakSeparation | Deviation | Worked
	// Nominal roles are declared, not measured, so their printed values are exact.
	Nominal = Frequency | Distance | TestRange | Slots | Tolerance | Diameter
)

var roleNames = [...]string{
	"frequency", "distance", "test-range", "coordinate", "time", "slots", "tolerance", "loss", "drift", "correction",
	"coefficient", "property", "diameter", "duty-cycle", "root", "wavelength", "area", "gain", "efficiency",
	"field-strength", "power", "eirp", "erp", "scale-factor", "near-field-radius", "extent", "reference-power", "exponent",
	"exclusion-limit", "power-limit", "density-limit", "field-limit", "magnetic-limit", "sar-limit",
	"ratio-limit", "splsr-limit", "safe-distance", "exclusion-value", "power-density", "electric-field",
	"magnetic-field", "sar", "ratio", "highest-gain", "margin", "sum", "peak-separation", "splsr",
	"deviation", "uncertainty", "result",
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

// Doubt grades how far a reading is from what the report plainly says.
type Doubt uint8

// The grades of doubt.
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
	// Contrary readings go against the label.
	Contrary bool
}

// Each yields the single roles of a choice.
func (r Role) Each(yield func(Role) bool) {
	for r != 0 && yield(r&-r) {
		r &= r - 1
	}
}
