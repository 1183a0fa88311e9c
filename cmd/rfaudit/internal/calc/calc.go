// Package calc evaluates one transmitter, typed in by the user, by every method.
package calc

import "rfaudit/rules"

// schemaVersion rises only when a field is removed or changes its meaning.
const schemaVersion = 1

// Sheet is the outcome of all methods for one source. It marshals to the documented JSON.
type Sheet struct {
	Schema        int       `json:"schema"`
	Source        Source    `json:"source"`
	Results       []Result  `json:"results"`
	NotApplicable []Refusal `json:"not_applicable"`
}

// Source is the inputs as they were understood, and the time-averaged powers that follow.
type Source struct {
	Frequency    rules.Megahertz   `json:"frequency_mhz"`
	Power        rules.Milliwatts  `json:"power_mw"`
	Gain         rules.DB          `json:"gain_dbi"`
	Duty         float64           `json:"duty"`
	Distance     rules.Millimetres `json:"distance_mm"`
	Occupational bool              `json:"occupational"`
	Extremity    bool              `json:"extremity"`
	AveragePower rules.Milliwatts  `json:"average_power_mw"`
	EIRP         rules.Milliwatts  `json:"eirp_mw"`
	ERP          rules.Milliwatts  `json:"erp_mw"`

	Diameter    rules.Millimetres   `json:"diameter_mm,omitempty"`
	MeasuredSAR rules.WattsPerKg    `json:"sar_w_per_kg,omitempty"`
	Scaling     float64             `json:"scaling,omitempty"`
	MeasuredE   rules.VoltsPerMetre `json:"e_field_v_per_m,omitempty"`
	MeasuredH   rules.AmpsPerMetre  `json:"h_field_a_per_m,omitempty"`
}

// Result is a rules.Evaluation with the names that JSON gives its fields.
type Result struct {
	Method      rules.Method `json:"method"`
	Value       float64      `json:"value"`
	Limit       float64      `json:"limit"`
	Unit        string       `json:"unit"`
	Margin      rules.DB     `json:"margin_db"`
	Passes      bool         `json:"passes"`
	Working     string       `json:"working"`
	Citation    string       `json:"citation"`
	Unconfirmed bool         `json:"unconfirmed"`
}

// Refusal tells why a method does not apply.
type Refusal struct {
	Method rules.Method `json:"method"`
	Reason string       `json:"reason"`
}

// hasInputOf tells whether the source has the kind of number that a method judges.
func hasInputOf(m rules.Method, s rules.Source) bool {
	switch {
	case m == rules.FCCAperture:
		return s.Diameter != 0
	case m == rules.FCCReportedSAR || m == rules.ISEDReportedSAR || m == rules.EUReportedSAR:
		return s.MeasuredSAR != 0
	case m.JudgesMeasurement():
		return s.MeasuredE != 0 || s.MeasuredH != 0
	}
	return s.Power != 0
}

// Evaluate tries every method that the source has numbers for. Its Duty must be set.
func Evaluate(s rules.Source) (*Sheet, error) {
	if err := s.Validate(); err != nil {
		return nil, err
	}
	sheet := &Sheet{Schema: schemaVersion, Results: []Result{}, NotApplicable: []Refusal{}, Source: Source{
		Frequency: s.Frequency, Power: s.Power, Gain: s.Gain, Duty: s.Duty, Distance: s.Distance,
		Occupational: s.Tier == rules.Occupational, Extremity: s.Mass == rules.Extremity,
		AveragePower: s.AveragePower(), EIRP: s.EIRP(), ERP: rules.ERP(s.EIRP()),
		Diameter: s.Diameter, MeasuredSAR: s.MeasuredSAR, Scaling: s.Scaling, MeasuredE: s.MeasuredE, MeasuredH: s.MeasuredH,
	}}
	for _, method := range rules.Methods() {
		if !hasInputOf(method, s) {
			continue
		}
		if e, err := rules.Evaluate(method, s); err != nil {
			sheet.NotApplicable = append(sheet.NotApplicable, Refusal{method, err.Error()})
		} else {
			sheet.Results = append(sheet.Results, Result(e))
		}
	}
	return sheet, nil
}
