package filing

import (
	"math"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// weigh returns the weight of the evidence that a number is what it seems, and is said of this device.
func (f *Fact) weigh(t *evidence.Tally) evidence.Bits {
	own := map[Quantity]evidence.Group[*Fact]{Power: powerEvidence, Gain: gainEvidence, Frequency: rangeEvidence, Distance: distanceEvidence}
	return factEvidence.Weigh(t, f) + own[f.quantity].Weigh(t, f)
}

func in(kinds ...kind.Kind) func(*Fact) bool {
	return func(f *Fact) bool { return slices.Contains(kinds, f.Doc.Kind) }
}

func says(cues m.Cue) func(*Fact) bool { return func(f *Fact) bool { return f.Cues.Has(cues) } }

// labelled looks at a number's label, except on a grant, whose headings run together.
func labelled(p phrases) func(*Fact) bool {
	return func(f *Fact) bool { return f.Doc.Kind != kind.Grant && f.label.has(p) }
}

func (f *Fact) isOnGrantsLine() bool { return f.Doc.Kind == kind.Grant && f.frequency.High > 0 }

var factEvidence = evidence.Declare(
	evidence.Flag("filing.no-unit", -6, "neither the number nor its heading has a unit of its quantity", func(f *Fact) bool {
		isGainInDB := f.quantity == Gain && (f.Unit == m.DB || f.Unit == m.Numeric)
		return f.Unit.Dimension() != f.Best().Unit.Dimension() && !isGainInDB
	}),
	evidence.Flag("filing.quoted", -4, "it stands in the wording of a rule", func(f *Fact) bool { return f.Quoted && f.quantity != Distance }),
	evidence.Flag("filing.rule-words", -6, "its label sets a limit or a condition", func(f *Fact) bool { return f.quantity != Distance && labelled(ofRule)(f) }),
	evidence.Flag("filing.in-code", -12, "it is the tail of a code", func(f *Fact) bool { return f.isGlued }),
	evidence.Flag("filing.other-table", -6, "its table is of instruments, uncertainties or a system check", func(f *Fact) bool {
		return f.Doc.sheet.KindOf(f.Entry) != m.OfDevice
	}),
	evidence.Flag("filing.stray", -4, "it names a radio that its test report is not about, as text left from another does", func(f *Fact) bool {
		own, main := f.radio.technology, f.Doc.radio.technology
		return f.Doc.Kind == kind.RadioReport && f.quantity == Gain && own != 0 && main != 0 && own&main == 0
	}),
	evidence.Flag("filing.other-market", -12, "its document is for another market than the exhibit, with other limits and channels", func(f *Fact) bool {
		return f.Doc.isForOtherMarket && f.quantity != Gain
	}),
	evidence.Flag("filing.guess", -3, "nothing but its unit suggests what it is", func(f *Fact) bool { return f.Best().Doubt >= m.Possible && f.quantity != Distance }),
	evidence.Flag("filing.unrelated", -2, "its label names something unrelated", says(m.SaysUnrelated)),
)

var powerEvidence = evidence.Declare(
	evidence.Base[*Fact]("filing.power", -2, "a number in a unit of power is the device's"),
	evidence.Flag("filing.power-said", 3.5, "its label names a power", func(f *Fact) bool {
		return f.form != field && (f.Cues.Has(m.AnyPowerCue) || f.label.has(ofPower))
	}),
	evidence.Flag("filing.power-kind", 2, "it is said to be conducted, the highest, peak, average or measured",
		says(m.SaysConducted|m.SaysMaximum|m.SaysPeak|m.SaysAverage|m.SaysMeasured|m.SaysResult|m.SaysTuneUp)),
	evidence.Flag("filing.power-digits", 2, "it has the digits of a measurement", func(f *Fact) bool { return math.Mod(f.Value, 0.5) != 0 }),
	evidence.Flag("filing.power-section", 2, "it stands under a title on output power", func(f *Fact) bool { return f.section.onPower }),
	evidence.Flag("filing.power-other-test", -3, "it stands under the title of another test", func(f *Fact) bool {
		return f.section.onOtherTest && f.form != field && !f.Doc.Kind.IsOnExposure()
	}),
	evidence.Flag("filing.power-other-level", -9, "its label names another level, such as an emission", labelled(ofOtherLevel)),
	evidence.Flag("filing.power-faint", -5, "it is as faint as an unwanted emission", func(f *Fact) bool { return f.form != field && f.Base() < m.DBm.ToBase(-20) }),
	evidence.Flag("filing.power-bound", -5, "it follows a sign of comparison", func(f *Fact) bool { return f.Bound != m.Exactly }),
	evidence.Flag("filing.power-nominal", -4, "it is rated or typical", func(f *Fact) bool { return f.Cues.Has(m.SaysTarget) && !f.Doc.IsExhibit }),
	evidence.Flag("filing.power-limit-value", -6, "it is a round limit of the radio rules", func(f *Fact) bool {
		isLimit := func(mW float64) bool { return math.Abs(f.Base()/mW-1) < 1e-3 }
		return !f.Doc.Kind.IsOnExposure() && slices.ContainsFunc([]float64{10, 25, 100, 125, 200, 250, 500, 1000, 2000, 3000, 4000, 7000}, isLimit) && f.Step >= 0.1 && f.Doc.Kind != kind.Grant
	}),
	evidence.Flag("filing.power-field", 2.5, "it is a field strength at a stated frequency", func(f *Fact) bool { return f.form == field && f.frequency.High > 0 }),
	evidence.Flag("filing.power-granted", 4, "it is on a grant's line for a frequency range", (*Fact).isOnGrantsLine),
	evidence.Flag("filing.power-unmeasured", -9, "its document is no test report or grant", in(kind.Manual, kind.Antenna, kind.Letter, kind.Other)),
)

var gainEvidence = evidence.Declare(
	evidence.Base[*Fact]("filing.gain", 0.5, "a number in dBi is the gain of the device's antenna"),
	evidence.Flag("filing.gain-said", 4, "its label names a gain", func(f *Fact) bool { return f.Cues.Has(m.SaysGain) || f.label.has(ofGain) }),
	evidence.Flag("filing.gain-other", -8, "its label names another antenna or quantity", labelled(ofOtherGain)),
	evidence.Flag("filing.gain-of-rule", -7, "it is the 6 dBi of the rules or the 2.15 of a dipole, in a sentence", func(f *Fact) bool {
		return (f.Value == 6 || math.Abs(f.Value) == 2.15) && !f.Assigned && !f.InTable()
	}),
	evidence.Flag("filing.gain-substitution", -8, "its row has a cable loss or a field strength, as that of a test antenna does", func(f *Fact) bool {
		isOfRange := func(e *ws.Entry) bool { return e.Role().Is(m.Loss|m.FieldStrength) || e.Unit == m.DBm && e.Value < -30 }
		return f.Doc.Kind == kind.RadioReport && len(f.column) > 0 && f.InTable() && slices.ContainsFunc(f.Doc.sheet.Beside(f.Entry), isOfRange)
	}),
	evidence.Flag("filing.gain-directional", -3, "it is that of several antennas together", says(m.SaysDirectional)),
	evidence.Flag("filing.gain-foreign", -9, "its document bears another FCC ID, as a module's does", func(f *Fact) bool { return f.Doc.isForeign }),
	evidence.Flag("filing.gain-aside", -3, "it stands in a manual, a grant's note or a letter", in(kind.Manual, kind.Grant, kind.Letter, kind.Other)),
)

// allocations are whole bands, which documents quote from the rules whatever channels a device uses.
var allocations = []rules.Range{
	{Low: 902, High: 928}, {Low: 2400, High: 2483.5}, {Low: 2400, High: 2500}, {Low: 5150, High: 5250}, {Low: 5250, High: 5350}, {Low: 5150, High: 5350},
	{Low: 5470, High: 5725}, {Low: 5725, High: 5850}, {Low: 5725, High: 5875}, {Low: 863, High: 870},
}

var rangeEvidence = evidence.Declare(
	evidence.Base[*Fact]("filing.range", -4, "a frequency is where the device sends"),
	evidence.Flag("filing.range-operating", 7, "its label names the operating frequency", func(f *Fact) bool {
		return labelled(ofOperation)(f) || wordsOf(lastLine(f.earlier)).has(ofOperation) && technologiesIn(f.label) != 0
	}),
	evidence.Flag("filing.range-channels", 3, "it spans the channels of Wi-Fi or Bluetooth", func(f *Fact) bool { return technologyAt(f.frequency) != 0 }),
	evidence.Flag("filing.range-span", 2, "it is a range", func(f *Fact) bool { return f.Low < f.Value }),
	evidence.Flag("filing.range-granted", 7, "it is in a grant's table", func(f *Fact) bool { return f.Doc.Kind == kind.Grant && (f.InTable() || f.Low < f.Value) }),
	evidence.Flag("filing.range-other", -9, "its label names reception or a range of measurement", func(f *Fact) bool {
		return wordsOf(f.lead+" "+f.aside).has(ofOtherRange) || slices.ContainsFunc(slices.Concat(f.row, f.column), func(s string) bool { return f.Doc.Kind != kind.Grant && wordsOf(s).has(ofOtherRange) })
	}),
	evidence.Flag("filing.range-satellite", -9, "it is where navigation satellites send", func(f *Fact) bool {
		return rules.Range{Low: 1164, High: 1300}.Contains(f.frequency.High) || rules.Range{Low: 1559, High: 1610}.Contains(f.frequency.High)
	}),
	evidence.Flag("filing.range-wide", -9, "it is wider than any band", func(f *Fact) bool { return f.Value > 1.25*f.Low }),
	evidence.Flag("filing.range-allocation", -3, "it is a whole band of the rules", func(f *Fact) bool { return !f.Doc.IsExhibit && slices.Contains(allocations, f.frequency) }),
	evidence.Flag("filing.range-late", -8, "it stands after the description of the product", func(f *Fact) bool { return f.Doc.page(f.Span) > 8 && !f.Doc.IsExhibit }),
	evidence.Flag("filing.range-untested", -6, "its document is no test report or grant", in(kind.Manual, kind.Letter, kind.Other)),
)

var distanceEvidence = evidence.Declare(
	evidence.Base[*Fact]("filing.distance", -5, "a length is the separation from a person"),
	evidence.Flag("filing.distance-said", 3, "its label names a distance", says(m.SaysDistance)),
	evidence.Flag("filing.distance-person", 3.5, "its sentence speaks of a person", func(f *Fact) bool { return f.sentence.has(ofPerson) }),
	evidence.Flag("filing.distance-kept", 3, "its sentence asks to keep it", func(f *Fact) bool { return f.sentence.has(ofKeepingAway) }),
	evidence.Flag("filing.distance-other", -6, "its sentence speaks of other things to keep away from", func(f *Fact) bool {
		return wordsOf(f.line).has(ofOtherDistance) || f.Doc.Kind == kind.Manual && f.sentence.has(ofImplant)
	}),
	evidence.Flag("filing.distance-ceiling", -4, "it is an upper bound", func(f *Fact) bool { return f.Bound == m.AtMost }),
	evidence.Flag("filing.distance-aside", -9, "its document tells the user nothing", func(f *Fact) bool { return !f.Doc.Kind.IsOnExposure() && !in(kind.Manual, kind.Grant)(f) }),
)
