package equation_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"rfaudit/extract/internal/equation"
	"rfaudit/extract/internal/token"
)

func find(text string) (token.Stream, []equation.Expression) {
	tokens := token.Scanner{}.Append(nil, text, 0, 0, token.Paragraph)
	return tokens, equation.Find(tokens)
}

// evaluate returns the value of each form of an expression, as written first.
func evaluate(tokens token.Stream, e *equation.Expression) (values []float64) {
	var operands []float64
	for _, i := range e.Operands {
		operands = append(operands, tokens[i].Value)
	}
	for _, form := range e.Equation(tokens).Forms {
		values = append(values, form(operands))
	}
	return values
}

func valuesOf(t *testing.T, expression string) []float64 {
	t.Helper()
	tokens, found := find(expression + " = 1")
	if len(found) != 1 || found[0].Symbolic {
		t.Fatalf("%q: found %+v, want one worked expression", expression, found)
	}
	return evaluate(tokens, &found[0])
}

func near(a, b float64) bool { return math.Abs(a/b-1) < 1e-9 }

func TestValueAsWritten(t *testing.T) {
	for text, want := range map[string]float64{
		"2 + 3 × 4":                     14,
		"10 - 4 - 3":                    3,
		"4 dBm -1.5 dBi":                2.5,
		"[(2 mW) / (5 mm)] x √2.25 GHz": 0.6,
		"2/5 √2.25":                     0.6,
		"2 / 5 * sqrt(2.25)":            0.6,
		"100/4π(20)^2":                  100 / (4 * math.Pi * 400),
		"(3 × 4)2 / 30":                 4.8,
		"10^(20/10)":                    100,
		"10^20/10":                      100,
		"10 (20/10)":                    100,
		"90 + 20log(10) - 104.8":        5.2,
		"max(2, 3) / 4":                 0.75,
		"6 mW [tune-up power] / 5 mm":   1.2,
		"(1 +\n2)\n× 3":                 9,
	} {
		if got := valuesOf(t, text)[0]; !near(got, want) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestRepairsFollowTheValueAsWritten(t *testing.T) {
	for text, want := range map[string][]float64{
		"800 / 202":     {800.0 / 202, 2},
		"5 / 106":       {5.0 / 106, 5e-6},
		"60 / 30 x 4":   {8, 0.5},
		"6 / 5 x √2.25": {1.8},
		"5 / 203":       {5.0 / 203},
	} {
		if got := valuesOf(t, text); !slices.EqualFunc(got, want, near) {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestWhatIsNoWorkedArithmetic(t *testing.T) {
	for _, text := range []string{"f = 2402-2480 MHz", "P = 3 dBm (2 mW)", "d = 5 mm", "sizes 3 x 4", "S = P / (4 × π × R^2)", "Pth = 2040 × f"} {
		if _, found := find(text); slices.ContainsFunc(found, func(e equation.Expression) bool { return !e.Symbolic }) {
			t.Errorf("%q: found %+v", text, found)
		}
	}
}

func TestOnlySumsAreAdditive(t *testing.T) {
	for text, want := range map[string]bool{"(4 + 1) - 2.15 = 2.85": true, "4 + 1 / 2 = 4.5": false} {
		if tokens, found := find(text); found[0].Equation(tokens).Additive != want {
			t.Errorf("%q: want Additive to be %v", text, want)
		}
	}
}

func FuzzFind(f *testing.F) {
	for _, seed := range []string{
		"S = 100/4π(202) = 0.02", "10^-4.2/10 x max(1; 2) [mW] = log^-1 3", "(2 mW/5) √2.4 - ln(-1) = 1", strings.Repeat("10(", 40) + "1",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		tokens, found := find(text)
		end := 0
		for _, e := range found {
			if e.From < end || e.To <= e.From || e.To > len(tokens) {
				t.Fatalf("%+v does not follow token %d", e, end)
			}
			if slices.ContainsFunc(e.Operands, func(i int) bool { return i < e.From || i >= e.To || tokens[i].Kind != token.Number }) {
				t.Fatalf("%+v has an operand that is none of its numbers", e)
			}
			if end = e.To; len(evaluate(tokens, &e)) == 0 {
				t.Fatalf("%+v has no form", e)
			}
		}
	})
}

// BenchmarkUnclosedBrackets watches the parser's bound on backtracking.
func BenchmarkUnclosedBrackets(b *testing.B) {
	text := strings.Repeat("10(", 1000)
	for b.Loop() {
		find(text)
	}
}
