package xlsx

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

var formatCases = []struct {
	code  string
	value float64
	want  string
}{
	{`0.00_);[Red]\(0.00\)`, -2, "-2.00"},
	{`0.00_);[Red]\(0.00\)`, 2, "2.00"},
	{`0.0;[Red]0.0`, -1.44, "-1.4"},
	{`0.0;0.00-`, -1.4, "-1.40"},
	{`0.0;"▲"0.0`, -1.4, "-1.4"},
	{`0.0;-0.00`, 0, "0.0"},
	{`+0.0;-0.0;0`, 3, "3.0"},
	{`+0.0;-0.0;0`, 0, "0"},
	{`"-"0.0`, 3, "3.0"},
	{`0.0" dBi";(0.0" dBi")`, -1.4, "-1.4 dBi"},
	{`0.0" (dBm)"`, -1.4, "-1.4 (dBm)"},
	{`"±"0.0" dB"`, 1, "±1.0 dB"},
	{`0.000" mW/cm2"`, 0.0125, "0.013 mW/cm2"},
	{`0.0\ \m\W`, 2.51, "2.5 mW"},
	{`0.0 dBm`, 4, "4.0 dBm"},
	{`0.0" e.i.r.p. @ 20 cm"`, 4, "4.0 e.i.r.p. @ 20 cm"},
	{`General" MHz"`, 2402.5, "2402.5 MHz"},
	{`[<0.01]"<0.01";0.00`, 2.4563, "2.46"},
	{`[<0.01]"<0.01";0.00`, 0.004, "0.004"},
	{`[<1]0.000;[<10]0.00;0.0`, 0.12345, "0.123"},
	{`[<1]0.000;[<10]0.00;0.0`, 1, "1.00"},
	{`[<1]0.000;[<10]0.00;0.0`, 12.345, "12.3"},
	{`[>=1000]0.000," GHz";0" MHz"`, 2402, "2.402 GHz"},
	{`[>=1000]0.000," GHz";0" MHz"`, 915, "915 MHz"},
	{`[Red][>3]0.0;[Green]0.00`, 3.92, "3.9"},
	{`[<=-10]0;0.0`, -12.3, "-12"},
	{`[>3]"Fail";"Pass"`, 3.92, "Fail"},
	{`_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`, -1234.5, "-1234.50"},
	{`_(* #,##0.00_);_(* \(#,##0.00\);_(* "-"??_);_(@_)`, 0, "0"},
	{`0.00;-0.00;"-"`, 0, "0.00"},
	{`0.00;;`, -2.5, "-2.5"},
	{`;;;`, 2.5, "2.5"},
	{`@`, -2.5, "-2.5"},
	{`#,##0`, 2402, "2402"},
	{`#.##`, 0.5, "0.5"},
	{`0.0#`, 3, "3.0"},
	{`0.00`, -0.001, "0.00"},
	{`0.0%`, 0.1235, "12.4%"},
	{`0.0"%"`, 12.34, "12.3%"},
	{`# ?/?`, 2.5, "2.5"},
	{`# ?/4`, 2.5, "2.5"},
	{`0.00E+00`, 9.996e-4, "1.00E-03"},
	{`0.00E+00`, 0, "0.00E+00"},
	{`##0.0E+0`, -0.000512, "-512.0E-06"},
}

func TestAFormatGivesPrecisionAndUnitOnly(t *testing.T) {
	for _, c := range formatCases {
		if got, _ := parseFormat(c.code).show(c.value); got != c.want {
			t.Errorf("%s shows %v as %q, want %q", c.code, c.value, got, c.want)
		}
	}
}

func TestDatesAreNoNumbers(t *testing.T) {
	for _, code := range []string{`yyyy\-mm\-dd`, `[$-409]d/m/yy;@`, `[h]:mm`, `mm:ss.0`} {
		if text, isNumber := parseFormat(code).show(46023); isNumber {
			t.Errorf("%s shows the number %s", code, text)
		}
	}
}

func TestNoFormatChangesAValue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, code := range []string{`0.00;(0.00)`, `0.00;[Red]0.00`, `#,##0.00;#,##0.00-`, `[<1]"<1";0.00`, `[>5]0.00;[<-5]\(0.00\);0.000`, `0.00;;`} {
		for range 200 {
			x := random.NormFloat64() * math.Pow10(random.IntN(5))
			text, _ := parseFormat(code).show(x)
			if got, err := strconv.ParseFloat(text, 64); err != nil || math.Abs(got-x) > 0.005 {
				t.Fatalf("%s shows %v as %q", code, x, text)
			}
		}
	}
}

func FuzzFormat(f *testing.F) {
	for _, c := range formatCases {
		f.Add(c.code, c.value)
	}
	f.Fuzz(func(t *testing.T, code string, x float64) {
		if math.IsNaN(x) || math.IsInf(x, 0) {
			return
		}
		if text, isNumber := parseFormat(code).show(x); isNumber && text == "" {
			t.Errorf("%s hides %v", code, x)
		}
	})
}
