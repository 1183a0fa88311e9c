package measure

// Cue is a set of things that the words of a label say about a number.
type Cue uint64

// Cues that name a quantity.
const (
	SaysPower Cue = 1 << iota
	SaysEIRP
	SaysERP
	SaysRadiated
	SaysGain
	SaysFrequency
	SaysChannel
	SaysDistance
	SaysDensity
	SaysMPE
	SaysField
	SaysSAR
	SaysLimit
	SaysResult
	SaysRatio
	SaysSum
	SaysMargin
	SaysDuty
	SaysSlots
	SaysLoss
	SaysTolerance
	SaysTuneUp
	SaysDrift
	SaysFactor
	SaysNearField
	SaysSPLSR
	SaysCoordinate
	SaysStep // of a calculation, which a topic names
	SaysUnrelated

	// Cues that qualify it.

	SaysExclusion
	SaysConducted
	SaysMeasured
	SaysMaximum
	SaysMinimum
	SaysAverage
	SaysPeak
	SaysTarget
	SaysPmax // a device's highest power, but under EN 62479 the limit on it
	SaysNumeric
	SaysDirectional
	SaysSafe
	SaysAllowed
	SaysEstimated
	SaysReported
	SaysGreater // the greater of two powers
	SaysRounded
	SaysUncertainty
	SaysBody
	SaysExtremity
	SaysGeneral
	SaysOccupational
	SaysFCC
	SaysISED
	SaysEU
	SaysSimultaneous
	SaysFormula // or any other illustration that holds no results
)

const (
	// Heads are the cues that name a quantity.
	Heads = SaysExclusion - 1
	// AnyPowerCue are the cues that name a power.
	AnyPowerCue = SaysPower | SaysEIRP | SaysERP | SaysRadiated | SaysTuneUp
)

// Has tells whether c holds any of the given cues.
func (c Cue) Has(cues Cue) bool { return c&cues != 0 }

// Topic is a set of subjects that a report or a label speaks of.
type Topic uint64

// The topics that make a document one on exposure.
const (
	OnExposure Topic = 1 << iota
	OnSARExclusion
	OnPth
	OnERPThreshold
	OnOneMilliwatt
	OnMPE
	OnSAR
	OnISED
	OnEU
	OnLowPower

	// Topics that narrow a method down.

	OnDirectionalGain
	OnIssue5
	OnIssue6
	OnAustralia
	OnReflection
	OnAperture
	OnCharger
	OnWornOnLimb
	OnPortable
	OnMobile

	// Topics by which a label names a step of a calculation.

	OnWavelength
	OnDiameter
	OnArea
	OnEfficiency
	OnNearRegion
	OnTransition
	OnFarRegion
	OnSurface
	OnGround
	OnOffAxis
	OnExponent
	OnReferencePower
	OnHalf
	OnDeviation
	OnCoefficient
	OnExpanded
	OnNormalised
	OnSpacing // of two radiators
	OnScan    // of a probe, as the plots of a SAR report log it
	OnExcess  // of a limit

	// Topics that tell a table's kind.

	OnTissue
	OnSystemCheck
	OnEquipment
)

// Families of topics.
const (
	Exposure = OnDirectionalGain - 1
	// OnFCC are the methods of the FCC.
	OnFCC = OnSARExclusion | OnPth | OnERPThreshold | OnOneMilliwatt | OnMPE
	// Regions are the parts of the space around a dish.
	Regions = OnNearRegion | OnTransition | OnFarRegion | OnSurface | OnGround | OnOffAxis
)

// Regimes are the cues that name a regulator.
const Regimes = SaysFCC | SaysISED | SaysEU

// Has tells whether t holds any of the given topics.
func (t Topic) Has(topics Topic) bool { return t&topics != 0 }

// Radio is a set of radio technologies.
type Radio uint16

// The technologies that reports name when they say what transmits together.
const (
	WiFi Radio = 1 << iota
	Bluetooth
	Cellular
	Mesh // Zigbee, Thread
	SubGHz
	NFC
	UWB
)

var radioNames = map[Radio]string{
	WiFi: "Wi-Fi", Bluetooth: "Bluetooth", Cellular: "cellular", Mesh: "Zigbee or Thread",
	SubGHz: "sub-GHz", NFC: "NFC or RFID", UWB: "UWB",
}

// String names the first technology in r.
func (r Radio) String() string { return radioNames[r&-r] }
