package verdict

import (
	"fmt"
	"slices"

	"rfaudit/audit/internal/catalog"
	"rfaudit/audit/internal/check"
	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// substitutes are the methods of the same regime that take over where one does not apply.
var substitutes = map[rules.Method][]rules.Method{
	rules.FCCSARExclusion:    {rules.FCCOneMilliwatt, rules.FCCMPE},
	rules.FCCPth:             {rules.FCCOneMilliwatt, rules.FCCERP, rules.FCCMPE},
	rules.FCCERP:             {rules.FCCOneMilliwatt, rules.FCCPth},
	rules.FCCMPE:             {rules.FCCPth, rules.FCCSARExclusion},
	rules.FCCCharger:         {rules.FCCField},
	rules.ISEDEIRPExemption:  {rules.ISEDSARExemption6},
	rules.ISEDReferenceLevel: {rules.ISEDSARExemption6},
	rules.ISEDSARExemption5:  {rules.ISEDEIRPExemption},
	rules.ISEDSARExemption6:  {rules.ISEDEIRPExemption},
	rules.EUReferenceLevel:   {rules.EULowPower},
}

// fallBack deals with a method that does not apply: it says so, and evaluates by the best one that does.
func (j *judge) fallBack(a *Assessment, cause error) {
	t := a.Parts[0]
	if t.Method == rules.FCCSAR { // an estimate stands or falls with its exclusion
		return
	}
	for _, method := range substitutes[t.Method] {
		if method == rules.ISEDSARExemption6 && j.Topics&(m.OnIssue5|m.OnIssue6) == m.OnIssue5 {
			method = rules.ISEDSARExemption5
		}
		if e, source, err := evaluate(method, t); err == nil && (a.Method == "" || e.Margin > a.Margin) {
			a.Evaluation, a.Source = e, source
		}
	}
	isExemption := !t.Site.Role().Is(m.Density|m.EField|m.HField|m.SafeDistance) && !t.Method.JudgesMeasurement()
	isSure := !t.Doubtful && !t.Frequency.Doubtful && !t.Distance.Doubtful && t.Distance.Others == nil && SourceOf(t).Validate() == nil
	// Labs do work fields within 20 cm, and regulators accept it case by case.
	if t.Doubtful = t.Doubtful || !isExemption; a.Method == "" && (!isExemption || !isSure) {
		j.doubt(t.Site, fmt.Sprintf("%s could not be evaluated: the method %s", t.Name, cause))
	}
	if !isSure {
		return
	}
	f := &check.Finding{
		Rule: catalog.MethodRange, Severity: catalog.Note, Entry: j.misfit(t), Citation: t.Method.Citation(),
		Message: fmt.Sprintf("%s is at %s and %s, but this method %s", t.Name, ws.Short(t.Frequency.Value, m.Megahertz), ws.Short(t.Distance.Value, m.Millimetre), cause),
	}
	if isExemption {
		f.Severity = catalog.Error
	}
	// A wrong λ/2π is what hid it, and has its finding already.
	for _, e := range j.Beside(t.Site) {
		if e.Role() == m.NearField && e.State == ws.Mismatch {
			a.misapplied = j.On(e)[0]
			return
		}
	}
	a.misapplied = j.reportOnce(cause.Error(), f)
}

func (j *judge) reportOnce(reason string, f *check.Finding) *check.Finding {
	if j.outOfRange[reason] == nil {
		j.outOfRange[reason] = j.Report(f)
	}
	return j.outOfRange[reason]
}

// misfit returns the printed input that puts a transmitter outside its method's range.
func (j *judge) misfit(t *ws.Transmitter) *ws.Entry {
	usual := *t
	usual.Frequency = ws.Given{Value: 2450}
	given := t.Distance
	if _, _, err := evaluate(t.Method, &usual); err == nil {
		given = t.Frequency
	}
	if len(given.From) == 0 {
		return t.Site
	}
	return given.From[0]
}

// noteStep reports an exclusion value that is worked where another step of the same guidance applies.
func (j *judge) noteStep(a *Assessment) {
	t := a.Parts[0]
	if t.Site.Role() != m.ExclusionValue || !t.Site.IsDerived() || t.Frequency.Doubtful || t.Distance.Doubtful {
		return
	}
	f := &check.Finding{Rule: catalog.MethodRange, Entry: t.Site, Citation: t.Method.Citation(), Working: a.Working}
	role := m.Distance
	switch rules.ExclusionStep(a.Source.Frequency, a.Source.Distance) {
	case rules.StepB:
		f.Message = "the exclusion value holds up to 50 mm; beyond that, step b) gives a threshold in mW"
	case rules.StepC:
		f.Severity, f.Message, role = catalog.Error, "the exclusion value holds from 100 MHz; below that, step c) gives a threshold in mW", m.Frequency
	default:
		return
	}
	if used := t.Site.Working.Find(role); used != nil && used.Entry != nil {
		f.Entry = used.Entry
	}
	for _, equation := range t.Site.ResultOf {
		for _, id := range j.Equations[equation].Operands {
			if operand := j.At(id); operand.Role() == role && operand != f.Entry {
				f.Conflicts = append(f.Conflicts, operand)
			}
		}
	}
	a.misapplied = j.reportOnce(f.Message, f)
}

// doubtPortable questions a device that is only ever called portable, is judged at 20 cm or more, and would not be exempt on the body.
func (j *judge) doubtPortable() {
	isNear := func(a Assessment) bool { return a.Source.Distance < rules.MobileDistance }
	if j.Topics&(m.OnPortable|m.OnMobile) != m.OnPortable || slices.ContainsFunc(j.singles, isNear) {
		return
	}
	for i := range j.singles {
		a := &j.singles[i]
		onBody := a.Source
		onBody.Distance = rules.MinDistance
		if e, err := rules.Evaluate(rules.FCCSARExclusion, onBody); a.Method == rules.FCCMPE && err == nil && !e.Passes {
			j.doubt(a.Site, "the device is called portable, but "+a.Name+" is evaluated as if it were 20 cm or more from the body: check how it is used")
			return
		}
	}
}

// doubtScaledDensities keeps a high power density in a SAR table from passing unseen, since no method evaluates it.
func (j *judge) doubtScaledDensities() {
	const highestForSAR rules.Megahertz = 6000
	limit, _ := rules.DensityLimit(rules.FCC, rules.General, highestForSAR)
	for id := range j.Entries {
		e := j.At(id)
		if r := e.Relation(); r != nil && r.Rule == catalog.ReportedSAR && e.Role() == m.Density && e.Working.Afresh() > float64(limit) {
			j.doubt(e, "a power density of "+e.Stated()+" is not evaluated, and may be over its limit: check by hand")
		}
	}
}
