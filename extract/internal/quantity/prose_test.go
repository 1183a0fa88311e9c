package quantity_test

import (
	"math"
	"slices"
	"testing"

	"rfaudit/extract"
	"rfaudit/extract/internal/quantity"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

func TestASumWithNamedTermsIsAnEquation(t *testing.T) {
	for _, c := range []struct {
		text, result string
		terms        []string
		want         float64
	}{
		{"LTE 0.14 W/kg + WLAN 0.20 W/kg + BLE 0.03 W/kg = 0.73 W/kg", "0.73", []string{"0.14", "0.20", "0.03"}, 0.37},
		{"LTE (0.14 W/kg) + WLAN (0.20 W/kg) = 0.34 W/kg", "0.34", []string{"0.14", "0.20"}, 0.34},
		{"LTE (0.14) + WLAN (0.20) = 0.34", "0.34", []string{"0.14", "0.20"}, 0.34},
		{"Body: LTE 0.81 W/kg + WLAN 0.42 W/kg = 1.23 W/kg", "1.23", []string{"0.81", "0.42"}, 1.23},
	} {
		t.Run(c.text, func(t *testing.T) {
			found := find(t, c.text)
			results := found.at(c.result).ResultOf
			if len(results) != 1 {
				t.Fatalf("%s is the result of the equations %v", c.result, results)
			}
			eq := found.Equations[results[0]]
			var terms []string
			var values []float64
			for _, id := range eq.Operands {
				terms, values = append(terms, found.Quantities[id].Printed), append(values, found.Quantities[id].Value)
			}
			if got := eq.Forms[0](values); !slices.Equal(terms, c.terms) || math.Abs(got-c.want) > 1e-9 || !eq.Additive || !eq.Whole {
				t.Errorf("got %g from %v in %+v, want %g from %v", got, terms, eq, c.want, c.terms)
			}
		})
	}
}

func TestASumWithATermThatHasNoValueIsNoEquation(t *testing.T) {
	if c := find(t, "LTE + WLAN (0.20 W/kg) = 0.34 W/kg"); len(c.at("0.34").ResultOf) > 0 {
		t.Errorf("got %+v", c.Equations)
	}
}

func TestALiquidsPropertiesInProse(t *testing.T) {
	const text = `SAR test report

Specific absorption rate was measured on a SAM phantom under IEEE 1528 and KDB 865664.

The tissue simulating liquid had a relative permittivity of 38.6 against a target of 39.2, a deviation of -1.5 %.
Its conductivity was 1.84 S/m.`
	d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	c := content{quantity.Find(d), t}
	if c.Kind != kind.SARReport {
		t.Fatalf("the document is taken for %s", c.Kind)
	}
	for printed, want := range map[string]m.Reading{
		"38.6": {Role: m.Property}, "39.2": {Role: m.Property}, "1.84": {Role: m.Property}, "-1.5": {Role: m.Deviation, Unit: m.Percent},
	} {
		if c.wantReading(printed, want.Role, want.Unit); !c.at(printed).Hints.Has(m.Verifying) {
			t.Errorf("%s is taken for a number of the device", printed)
		}
	}
}
