package token_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"rfaudit/extract/internal/token"
	m "rfaudit/internal/measure"
)

func scan(text string, decimalComma bool) token.Stream {
	return token.Scanner{DecimalComma: decimalComma}.Append(nil, text, 0, 0, token.Paragraph)
}

func values(tokens token.Stream) (found []float64) {
	for _, t := range tokens {
		if t.Kind == token.Number {
			found = append(found, t.Value)
		}
	}
	return found
}

func TestNumbers(t *testing.T) {
	for text, want := range map[string][]float64{
		"2.480 GHz":            {2.48},
		"gain .5 dBi":          {0.5},
		"3,060 mW":             {3060},
		"1,234,567.8":          {1234567.8},
		"0,125 mW":             {0.125},
		"2,5 mW":               {2.5},
		"2402,2440,2480":       {2402, 2440, 2480},
		"at 2 480 MHz":         {2480},
		"channel 11 100 mW":    {11, 100},
		"2.1e-3 W, 4E+2 mW":    {0.0021, 400},
		"7.82 x 10-7":          {7.82e-7},
		"1.5×10^(-3)":          {0.0015},
		"2 × 10 mW":            {2, 10},
		"-3.5 dBm":             {-3.5},
		"P = - 3.5 dBm":        {-3.5},
		"2402-2480 MHz":        {2402, 2480},
		"-2dBm to +4dBm":       {-2, 4},
		"8+/-1":                {8, 1},
		"1.037<3.0":            {1.037, 3},
		"Power5dBm":            {5},
		"2025-06-07 12/5/2016": nil,
		"clause 4.3.1":         nil,
		"802.11b 802.11n-HT20": nil,
		"RSS-102 2.4G 8DPSK":   nil,
		"47 CFR 1.1310":        {47},
		"1-g SAR":              nil,
	} {
		if got := values(scan(text, false)); !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestTheDocumentDecidesWhatACommaMeans(t *testing.T) {
	for _, c := range []struct {
		document, number string
		want             float64
	}{
		{"0,25 mW at 2,5 dBi", "1,500", 1.5},
		{"0,25 mW at 2,5 dBi", "1.500,5", 1500.5},
		{"0,25 mW at 2,5 dBi; 802.11, 1.1310, 4.3.1, 2.1.7", "1,500", 1.5},
		{"0.25 mW at 2.5 dBi", "1,500", 1500},
		{"channels 1,6,11 and 3,7,9", "1,500", 1500},
	} {
		var marks token.Marks
		marks.Count(c.document)
		if got := values(scan(c.number, marks.DecimalComma())); !slices.Equal(got, []float64{c.want}) {
			t.Errorf("%q after %q: got %v, want %v", c.number, c.document, got, c.want)
		}
	}
}

func TestStepIsOneUnitOfTheLastDigit(t *testing.T) {
	for text, want := range map[string]float64{"20": 1, "3.0": 0.1, "0.500": 0.001, "-1,25": 0.01, "2.10e-3": 1e-5, "1,000": 1} {
		if got := scan(text, false)[0].Step; got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestUnitAfterANumber(t *testing.T) {
	for text, want := range map[string]m.Unit{
		"4dBm": m.DBm, "4 (dBm)": m.DBm, "4\ndBm": m.DBm, "4dBmEIRP": m.DBm, "5mmx2": m.Millimetre, "25%": m.Percent,
		"0.1 mW/cm2": m.MilliwattPerCm2, "3 m": m.Metre, "3 modes": m.None, "20\nS = 1": m.None,
	} {
		if got, _ := scan(text, false).UnitAfter(0); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestAUnitThatIsBrokenInsideItsBrackets(t *testing.T) {
	for text, want := range map[string]m.Unit{
		"Power (M W)": m.Milliwatt, "Power (D Bm)": m.DBm, "Power (dB\nm)": m.DBm, "Gain [d Bi ]": m.DBi, "Frequency (M Hz)": m.Megahertz,
		"Density (m W/cm2)": m.MilliwattPerCm2, "Field (dB µV/m)": m.DBMicrovoltPerM, "Distance (c m)": m.Centimetre,
		"Loss (dB max)": m.DB, "Power (W rms)": m.Watt, "Density ( S )": m.None, "Product (P G)": m.None,
	} {
		if got := scan(text, false)[2].Unit; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestSigns(t *testing.T) {
	for text, want := range map[string]token.Kind{
		"2 x 3": token.Operator, "2·3": token.Operator, "2 - 3": token.Operator, "2 +/- 3": token.PlusMinus, "2 ± 3": token.PlusMinus,
		"2 <= 3": token.Less, "2 ≥ 3": token.Greater, "2 ≈ 3": token.Equals, "2 => 3": token.Mark, "2 --> 3": token.Mark,
		"2 sqrt 3": token.Root, "2 Pi 3": token.Pi, "2. So": token.Stop, "Max. power": token.Mark,
	} {
		if tokens := scan(text, false); len(tokens) != 3 || tokens[1].Kind != want {
			t.Errorf("%q: got %+v, want kind %d in the middle", text, tokens, want)
		}
	}
}

// FuzzScan checks that the tokens are the text, in order and with only blanks left out.
func FuzzScan(f *testing.F) {
	for _, seed := range []string{"P_(1g) = - 3,5 dBm +/- 1", "7.82 x 10^(-7) mW / cm 2", "802.11n-HT20 2 480 MHz 2025-06-07", "1,234.5e+3 √π 功率"} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	f.Fuzz(func(t *testing.T, text string, decimalComma bool) {
		new(token.Marks).Count(text)
		end := 0
		for _, tok := range scan(text, decimalComma) {
			span := tok.Span()
			if span.Start < end || span.End <= span.Start || text[span.Start:span.End] != tok.Text || strings.Trim(text[end:span.Start], " \n") != "" {
				t.Fatalf("%+v does not follow byte %d", tok, end)
			}
			if tok.Kind == token.Number && (math.IsNaN(tok.Value) || math.IsInf(tok.Value, 0) || tok.Step <= 0) {
				t.Fatalf("%q has the value %v and the step %v", tok.Text, tok.Value, tok.Step)
			}
			end = span.End
		}
		if strings.Trim(text[end:], " \n") != "" {
			t.Fatalf("%q was lost", text[end:])
		}
	})
}
