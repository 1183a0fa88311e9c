package filing

import (
	"cmp"
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/extract"
	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Quantity is what a check is about. Its value is a stable identifier.
type Quantity string

// The quantities.
const (
	Power     Quantity = "power"
	Gain      Quantity = "gain"
	Frequency Quantity = "frequency"
	Distance  Quantity = "distance"
	Identity  Quantity = "identity"
	Omission  Quantity = "radio"
)

// form is the way in which a power is given.
type form uint8

const (
	conducted form = iota
	eirp
	erp
	field
)

func (f form) String() string { return [...]string{"conducted", "EIRP", "ERP", "field strength"}[f] }

func (f form) toEIRP() float64 {
	if f == erp {
		return rules.DipoleGain.Ratio()
	}
	return 1
}

// Fact is a number that may say something of the device.
type Fact struct {
	*ws.Entry
	Doc      *Document
	quantity Quantity
	radio    Radio
	// isNamed is set if the radio is told by the number's own surroundings, and not just by its document.
	isNamed bool
	form    form
	// isFormAssumed is set if no word beside the number tells its form.
	isFormAssumed bool
	// weight is that of the evidence that it is what it seems, and of this device.
	weight evidence.Bits
	setting
}

func quantityOf(e *ws.Entry) Quantity {
	switch role := e.Role(); {
	case e.Bare, e.Hints.Has(m.Numbering):
		return ""
	case role.Is(m.AnyPower | m.FieldStrength):
		return Power
	case role == m.Gain:
		return Gain
	case role.Is(m.Distance | m.SafeDistance):
		return Distance
	case isCarrier(e):
		return Frequency
	}
	return ""
}

// candidates returns every number of a document that could be a fact.
func (d *Document) candidates() (all []*Fact) {
	s := survey(d)
	for id := range d.sheet.Entries {
		e := d.sheet.At(id)
		f := &Fact{Entry: e, Doc: d, quantity: quantityOf(e)}
		if f.quantity != "" && f.isPlausible() && !f.isListedFrequency() {
			all = append(all, s.describe(f))
		}
	}
	return all
}

// isListedFrequency spots the channels and emissions that fill a test report's tables, and are not worth a closer look.
func (f *Fact) isListedFrequency() bool {
	isSingle := f.quantity == Frequency && f.Low == f.Value
	return isSingle && f.Doc.Kind != kind.Grant && isNumeral(f.Doc.TextAt(extract.Span(f.Span)).Content)
}

func (s *surroundings) describe(f *Fact) *Fact {
	f.setting = s.settingOf(f.Entry)
	if f.quantity == Frequency {
		f.frequency = rangeOf(f.Entry)
	}
	f.radio = s.radioOf(f.Entry, &f.setting)
	if f.quantity == Frequency && !f.radio.technology.canSendAt(f.frequency.High) {
		f.radio.technology = 0 // the name is another line's
	}
	if byChannels := technologyAt(f.frequency); byChannels != 0 {
		f.radio.technology = cmp.Or(f.radio.technology&byChannels, f.radio.technology, byChannels)
	}
	f.isNamed = f.radio.technology != 0 || len(f.radio.spans) > 0
	if f.quantity == Power {
		f.form, f.isFormAssumed = f.formOfPower()
	}
	return f
}

// isPlausible tells whether the number has a size that its quantity can have in a radio.
func (f *Fact) isPlausible() bool {
	between := func(low, high float64) bool { return f.Base() >= low && f.Base() <= high }
	switch {
	case f.Role() == m.FieldStrength:
		return between(m.DBMicrovoltPerM.ToBase(60), m.DBMicrovoltPerM.ToBase(140))
	case f.quantity == Power:
		return between(m.DBm.ToBase(-30), m.DBm.ToBase(53))
	case f.quantity == Gain:
		return between(m.DBi.ToBase(-20), m.DBi.ToBase(45))
	case f.quantity == Distance:
		return between(0, m.Metre.ToBase(10))
	}
	return f.Low > 0 && between(0, m.Gigahertz.ToBase(300))
}

func (f *Fact) formOfPower() (_ form, isAssumed bool) {
	switch {
	case f.Role() == m.FieldStrength:
		return field, false
	case f.Doc.Kind == kind.Grant:
		return f.formOnGrant()
	case f.Cues.Has(m.SaysConducted):
		return conducted, false
	case f.Cues.Has(m.SaysERP):
		return erp, false
	case f.Cues.Has(m.SaysEIRP | m.SaysRadiated), f.label.has(ofEIRP):
		return eirp, false
	case f.Doc.IsExhibit:
		return conducted, true
	case f.Doc.cover.has(ofEIRPStandard):
		return eirp, true
	case f.Doc.cover.has(ofERPStandard):
		return erp, true
	}
	return conducted, true
}

// formOnGrant goes by the grant's note. Where that names both, ERP is for below 1 GHz.
func (f *Fact) formOnGrant() (_ form, isAssumed bool) {
	const gigahertz = 1000
	isConducted, isEIRP, isERP := f.Doc.text.has(ofConducted), f.Doc.text.has(ofEIRP), f.Doc.text.has(ofERP)
	switch {
	case isERP && (!isEIRP || f.frequency.High < gigahertz):
		return erp, isConducted
	case isEIRP:
		return eirp, isConducted
	}
	return conducted, !isConducted
}

// gather finds the facts of a document, and the radio that it is about.
func (d *Document) gather(t *evidence.Tally) {
	d.radio.technology = mainTechnologies(d.text, 0)
	d.facts = d.candidates()
	var byChannels technology
	for _, f := range d.facts {
		if f.quantity == Frequency && f.weigh(t) > 0 {
			d.radio.spans, byChannels = append(d.radio.spans, f.frequency), byChannels|technologyAt(f.frequency)
		}
	}
	if byChannels != 0 {
		d.radio.technology = mainTechnologies(d.text, byChannels)
	}
	d.radio.technology = cmp.Or(d.radio.possible(), d.radio.technology)
	for _, f := range d.facts {
		f.weight = f.weigh(t)
	}
	if !d.IsExhibit && d.Kind != kind.Grant {
		for _, f := range d.facts {
			f.radio = f.radio.within(d.radio)
		}
	}
}

// within completes what is known of a radio from that of its document.
func (r Radio) within(whole Radio) Radio {
	if r.technology == 0 || r.technology == bluetooth && whole.technology&bluetooth != 0 {
		fits := len(r.spans) == 0 || whole.technology.canSendAt(r.spans[0].High)
		if fits && r.technology == 0 {
			r.technology = whole.technology
		} else if fits {
			r.technology &= whole.technology
		}
	}
	if len(r.spans) == 0 {
		r.spans = slices.DeleteFunc(slices.Clone(whole.spans), func(s rules.Range) bool { return r.technology != 0 && !r.technology.canSendAt(s.High) })
	}
	return r
}

// believed returns the document's facts of a quantity that are more likely than not.
func (d *Document) believed(q Quantity) (all []*Fact) {
	for _, f := range d.facts {
		if f.quantity == q && f.weight > 0 {
			all = append(all, f)
		}
	}
	return all
}

// bounds returns what the printed digits may stand for, in base units.
func (f *Fact) bounds() (low, high float64) {
	half := f.Step / 2
	if f.Best().Unit.IsLog() {
		half = min(half, 0.05) // "2 dBi" is declared, not rounded
	}
	return ws.ToBase(f.Best(), f.Value-half), ws.ToBase(f.Best(), f.Value+half)
}
