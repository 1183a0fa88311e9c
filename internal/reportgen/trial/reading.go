package trial

import (
	"fmt"
	"math"
	"slices"

	"rfaudit/audit"
	"rfaudit/extract"
	"rfaudit/internal/reportgen"
	"rfaudit/rules"
)

// Reread lists the values that are read in another way than in the correct report, the planted mistake aside.
// A value is read the same if it is the same quantity, and derived or not. Its outcome may change.
func (t Trial) Reread(correct Trial) (changes []string) {
	for _, v := range t.Truth.Values {
		i := slices.IndexFunc(correct.Truth.Values, func(o reportgen.Value) bool { return o.ID == v.ID })
		if i < 0 || v.ID == t.Truth.Mistake.ID {
			continue
		}
		if before, after := readAs(correct.checkOf(correct.Truth.Values[i])), readAs(t.checkOf(v)); before != after {
			changes = append(changes, fmt.Sprintf("%s was %s, and is %s once %s is wrong", v, before, after, t.Truth.Mistake.Value))
		}
	}
	return changes
}

func readAs(c *audit.Check) string {
	switch {
	case c == nil:
		return "not derived"
	case c.Status == audit.Unchecked:
		return "unchecked"
	}
	return "a derived " + c.Quantity
}

// Circular lists the verified values whose inputs lead back to themselves.
func (t Trial) Circular() (circular []string) {
	checks := map[extract.Location]*audit.Check{}
	for i := range t.Audit.Checks {
		if c := &t.Audit.Checks[i]; c.Status != audit.Unchecked {
			checks[c.Location] = c
		}
	}
	for i := range t.Audit.Checks {
		c := &t.Audit.Checks[i]
		seen := map[extract.Location]bool{}
		for open := slices.Clone(c.Inputs); len(open) > 0; open = open[1:] {
			if at := open[0].Location; !seen[at] && checks[at] != nil {
				seen[at], open = true, append(open, checks[at].Inputs...)
			}
		}
		if c.Status == audit.Verified && seen[c.Location] {
			circular = append(circular, fmt.Sprintf("%s %s at %s rests on itself", c.Quantity, c.Printed, c.Location))
		}
	}
	return circular
}

// Backwards lists the values that are verified from one which the report in truth works out after them.
func (t Trial) Backwards() (backwards []string) {
	for i, v := range t.Truth.Values {
		c := t.checkOf(v)
		if c == nil || c.Status != audit.Verified {
			continue
		}
		for _, later := range t.Truth.Values[i+1:] {
			isInput := slices.ContainsFunc(c.Inputs, func(in audit.Value) bool { return is(later, in.Stated, in.Location) })
			if isInput && slices.Contains(later.From, v.ID) {
				backwards = append(backwards, fmt.Sprintf("%s is verified from %s", v, later))
			}
		}
	}
	return backwards
}

// UnlikeCalc lists the single transmitters for which package rules gives another result from the exported inputs.
func (t Trial) UnlikeCalc() (unlike []string) {
	for i := range t.Audit.Transmitters {
		got := &t.Audit.Transmitters[i]
		if len(got.Inputs) == 0 {
			continue
		}
		want, err := rules.Evaluate(rules.Method(got.Method), sourceOf(got))
		near := func(a, b float64) bool { return math.Abs(a-b) <= 1e-6*math.Abs(b) }
		if err != nil || want.Passes != got.Passes || !near(got.Value, want.Value) || !near(got.Limit, want.Limit) || math.Abs(got.MarginDB-float64(want.Margin)) > 0.006 {
			unlike = append(unlike, fmt.Sprintf("%s: the audit has %s, and its inputs give %s (%v)", got.Name, got.Working, want.Working, err))
		}
	}
	return unlike
}

func sourceOf(t *audit.Transmitter) rules.Source {
	in := map[string]float64{}
	for _, input := range t.Inputs {
		in[input.Quantity+" "+input.Unit] = input.Value
	}
	s := rules.Source{
		Frequency: rules.Megahertz(in["frequency MHz"]), Power: rules.Milliwatts(in["power mW"]), Gain: rules.DB(in["gain dBi"]),
		Duty: in["duty-cycle %"] / 100, Distance: rules.Millimetres(in["distance mm"]), Diameter: rules.Millimetres(in["diameter mm"]),
		MeasuredSAR: rules.WattsPerKg(in["sar W/kg"]), Scaling: in["scale-factor "],
		MeasuredE: rules.VoltsPerMetre(in["electric-field V/m"]), MeasuredH: rules.AmpsPerMetre(in["magnetic-field A/m"]),
	}
	if t.Occupational {
		s.Tier = rules.Occupational
	}
	if t.Extremity {
		s.Mass = rules.Extremity
	}
	return s
}
