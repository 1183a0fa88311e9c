package reportgen

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

// reread evaluates a worked equation from its text alone. Go's parser reads it
// with a selector for each power, since that binds tighter than a product.
func reread(t *testing.T, equation string) float64 {
	t.Helper()
	spelt := strings.NewReplacer("²", "^2", "×", "*", " x ", "*", "·", "*", "π", "pi", "log10", "log", "√(", "sqrt(").Replace(equation)
	spelt = numberAfter("√").ReplaceAllString(spelt, "sqrt($1)")
	spelt = numberAfter(`\^`).ReplaceAllString(spelt, "^($1)")
	spelt = strings.ReplaceAll(spelt, "^", " .pow")
	tree, err := parser.ParseExpr(spelt)
	if err != nil {
		t.Fatalf("%s: %v", equation, err)
	}
	return evaluate(tree)
}

func numberAfter(sign string) *regexp.Regexp { return regexp.MustCompile(sign + `([\d.]+)`) }

func evaluate(node ast.Expr) float64 {
	switch n := node.(type) {
	case *ast.BasicLit:
		x, _ := strconv.ParseFloat(n.Value, 64)
		return x
	case *ast.Ident:
		return math.Pi
	case *ast.ParenExpr:
		return evaluate(n.X)
	case *ast.UnaryExpr:
		return -evaluate(n.X)
	case *ast.BinaryExpr:
		x, y := evaluate(n.X), evaluate(n.Y)
		return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[n.Op]
	case *ast.CallExpr:
		x := evaluate(n.Args[0])
		if base, ok := n.Fun.(*ast.SelectorExpr); ok {
			return math.Pow(evaluate(base.X), x)
		}
		if name, ok := n.Fun.(*ast.Ident); ok && name.Name == "log" {
			return math.Log10(x)
		}
		return math.Sqrt(x)
	default:
		return math.NaN()
	}
}

func TestWorkedEquationsGiveTheirResults(t *testing.T) {
	for seed := range uint64(200) {
		habits := RandomHabits(seed)
		habits.Rounding = CarryPrinted
		s := newSheet(RandomFacts(seed), habits)
		n := notation{wording: newWriter(s, Style{Seed: seed}, "").wording}
		for _, f := range s.figures {
			// The greater of two powers is quoted in rounded form even where it is not printed.
			if !f.shown || !workable(f.formula) || f.formula.reads(func(g *figure) bool { return g.role == greaterPower && !g.shown }) {
				continue
			}
			equation := n.write(f.formula, asSum)
			if got := reread(t, equation); !(math.Abs(got-f.printed.value) <= f.printed.lastDigit()*0.500001) {
				t.Fatalf("seed %d: %s = %s, but it comes to %g", seed, equation, f.printed, got)
			}
		}
	}
}
