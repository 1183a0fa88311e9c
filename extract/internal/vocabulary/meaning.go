// Package vocabulary knows what the words of a report mean. The words
// themselves are data, in words.txt.
package vocabulary

import m "rfaudit/internal/measure"

// Grammar is a set of parts that a word plays in a sentence.
type Grammar uint16

// The parts of grammar that the reader of prose needs.
const (
	Below Grammar = 1 << iota
	Copula
	Preposition
	Article
	Conjunction
	Rule // typical of the wording of a regulation
	Abbreviation
	Pass
	Fail
	Yes
	Negation
	Required
	Conclusion
)

// Has tells whether g holds any of the given parts.
func (g Grammar) Has(parts Grammar) bool { return g&parts != 0 }

// Meaning is all that a phrase says.
type Meaning struct {
	Cues m.Cue
	// Symbol holds the cues of a letter such as P or S, which mean something only in a formula or heading.
	Symbol  m.Cue
	Topics  m.Topic
	Radios  m.Radio
	Grammar Grammar
}

// Add merges another meaning into this one.
func (a *Meaning) Add(b Meaning) {
	a.Cues |= b.Cues
	a.Symbol |= b.Symbol
	a.Topics |= b.Topics
	a.Radios |= b.Radios
	a.Grammar |= b.Grammar
}

// meaningNames maps the names in words.txt to their meanings.
func meaningNames() map[string]Meaning {
	names := map[string]Meaning{"ordinary": {}}
	for name, cue := range map[string]m.Cue{
		"power": m.SaysPower, "eirp": m.SaysEIRP, "erp": m.SaysERP, "radiated": m.SaysRadiated, "gain": m.SaysGain,
		"frequency": m.SaysFrequency, "channel": m.SaysChannel, "distance": m.SaysDistance, "density": m.SaysDensity,
		"mpe": m.SaysMPE, "field": m.SaysField, "sar": m.SaysSAR, "limit": m.SaysLimit, "result": m.SaysResult,
		"ratio": m.SaysRatio, "sum": m.SaysSum, "margin": m.SaysMargin, "duty": m.SaysDuty, "slots": m.SaysSlots,
		"loss": m.SaysLoss, "tolerance": m.SaysTolerance, "tuneup": m.SaysTuneUp, "drift": m.SaysDrift,
		"factor": m.SaysFactor, "nearfield": m.SaysNearField, "splsr": m.SaysSPLSR, "coordinate": m.SaysCoordinate,
		"step": m.SaysStep, "unrelated": m.SaysUnrelated, "exclusion": m.SaysExclusion, "conducted": m.SaysConducted,
		"measured": m.SaysMeasured, "maximum": m.SaysMaximum, "minimum": m.SaysMinimum, "average": m.SaysAverage,
		"peak": m.SaysPeak, "pmax": m.SaysPmax, "target": m.SaysTarget, "numeric": m.SaysNumeric, "directional": m.SaysDirectional, "safe": m.SaysSafe,
		"allowed": m.SaysAllowed, "estimated": m.SaysEstimated, "reported": m.SaysReported, "greater": m.SaysGreater, "rounded": m.SaysRounded,
		"uncertainty": m.SaysUncertainty,
		"body":        m.SaysBody, "extremity": m.SaysExtremity, "general": m.SaysGeneral,
		"occupational": m.SaysOccupational, "fcc": m.SaysFCC, "ised": m.SaysISED, "eu": m.SaysEU,
		"simultaneous": m.SaysSimultaneous, "formula": m.SaysFormula,
	} {
		names[name] = Meaning{Cues: cue}
	}
	for name, topic := range map[string]m.Topic{
		"on-exposure": m.OnExposure, "on-sar-exclusion": m.OnSARExclusion, "on-pth": m.OnPth,
		"on-erp-threshold": m.OnERPThreshold, "on-mpe": m.OnMPE, "on-sar": m.OnSAR, "on-ised": m.OnISED,
		"on-eu": m.OnEU, "on-aperture": m.OnAperture, "on-one-milliwatt": m.OnOneMilliwatt, "on-low-power": m.OnLowPower, "on-directional-gain": m.OnDirectionalGain,
		"on-issue5": m.OnIssue5, "on-issue6": m.OnIssue6, "on-reflection": m.OnReflection, "on-limb": m.OnWornOnLimb,
		"on-portable": m.OnPortable, "on-mobile": m.OnMobile, "on-australia": m.OnAustralia, "on-charger": m.OnCharger,
		"wavelength": m.OnWavelength, "diameter": m.OnDiameter, "area": m.OnArea, "efficiency": m.OnEfficiency,
		"near-region": m.OnNearRegion, "transition": m.OnTransition, "far-region": m.OnFarRegion, "surface": m.OnSurface,
		"ground": m.OnGround, "off-axis": m.OnOffAxis, "exponent": m.OnExponent, "reference-power": m.OnReferencePower,
		"half": m.OnHalf, "deviation": m.OnDeviation, "coefficient": m.OnCoefficient, "expanded": m.OnExpanded,
		"normalised": m.OnNormalised, "spacing": m.OnSpacing, "scan": m.OnScan, "excess": m.OnExcess, "tissue": m.OnTissue, "system-check": m.OnSystemCheck, "equipment": m.OnEquipment,
	} {
		names[name] = Meaning{Topics: topic}
	}
	for name, radio := range map[string]m.Radio{
		"wifi": m.WiFi, "bluetooth": m.Bluetooth, "cellular": m.Cellular, "mesh": m.Mesh,
		"subghz": m.SubGHz, "nfc": m.NFC, "uwb": m.UWB,
	} {
		names[name] = Meaning{Radios: radio}
	}
	for name, part := range map[string]Grammar{
		"below": Below, "copula": Copula, "preposition": Preposition, "article": Article, "conjunction": Conjunction,
		"rule": Rule, "abbreviation": Abbreviation, "pass": Pass, "fail": Fail, "yes": Yes, "negation": Negation,
		"required": Required, "conclusion": Conclusion,
	} {
		names[name] = Meaning{Grammar: part}
	}
	return names
}
