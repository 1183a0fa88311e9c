package latex

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/source"
)

func plain(formula string) *doc.Document {
	file := source.New(formula)
	var b doc.Builder
	Write(&b, file, source.Range{To: len(formula)})
	return &doc.Document{Lines: file.Lines, Blocks: []doc.Block{{Text: b.Trimmed()}}}
}

var formulas = []struct{ latex, want string }{
	{`\frac{2.5}{5} \cdot \sqrt{2.44} = 0.78 \leq 3.0`, "(2.5)/(5) · √(2.44) = 0.78 ≤ 3.0"},
	{`\frac{2.5}{5}\sqrt{2.44}`, "(2.5)/(5)·√(2.44)"},
	{`60 / \frac{a}{b}`, "60 / ((a)/(b))"},
	{`\dfrac{ P G }{4\pi R^2}`, "(P G)/(4π R^2)"},
	{`\frac12`, "(1)/(2)"},
	{`{P \over d} x`, "(P)/(d) x"},
	{`10^{\frac{7}{10}}`, "10^((7)/(10))"},
	{`10^{(73.9/20)} \times 10^{-6}`, "10^(73.9/20) × 10^-6"},
	{`10^{ 73.9/20 }`, "10^(73.9/20)"},
	{`10^-3 + 10^(4/10)`, "10^-3 + 10^(4/10)"},
	{`R^2f`, "R^2f"},
	{`10\log_{10}100`, "10log_10 100"},
	{`P_{t}G_{t}, P_max, SAR_{\text{1g}}`, "P_t G_t, P_max, SAR_(1g)"},
	{`\sqrt[3]{8} \sqrt 2.45 \sqrt(2.4)`, "(8)^(1/3) √(2.45) √((2.4))"},
	{`\left[ 3 \,\text{mW}_a \right. 25^\circ 50\%`, "[ 3 mW_a 25° 50%"},
	{`2 . 4 0 2 \mathrm { m W }`, "2.402 mW"},
	{`2402 2480, 1{,}000, 0.4 * 5`, "2402 2480, 1,000, 0.4 * 5"},
	{`\text{max_power ^ 2}`, "max_power ^ 2"},
	{`a &lt; 3 \tag{4}`, "a < 3"},
	{"\\begin{aligned}\nS &= 1 \\\\[2pt]\n&= 2\n\\end{aligned}", "S = 1\n= 2"},
	{`\begin{array}{ll} 1 & 2 \end{array}`, "1 2"},
	{`}\frac{1`, "(1)/()"},
	{strings.Repeat("{", 1e4) + "7", "7"},
}

func TestWrite(t *testing.T) {
	for _, c := range formulas {
		d := plain(c.latex)
		if got := doctest.Sketch(d.Blocks); got != c.want {
			t.Errorf("%.80s\n got %q\nwant %q", c.latex, got, c.want)
		}
		doctest.CheckDigits(t, d)
	}
}

func TestFind(t *testing.T) {
	for text, want := range map[string]string{
		`$P/d$ is`:                  "P/d",
		`$ P \le 3 $`:               ` P \le 3 `,
		"$$\na\n$$":                 "\na\n",
		`$a\$b$`:                    `a\$b`,
		`\(x^2\)`:                   "x^2",
		`\[x = 2\]`:                 "x = 2",
		`\begin{align}a\end{align}`: `\begin{align}a\end{align}`,
		`\sqrt{f{x}} {y}`:           `\sqrt{f{x}}`,
		`\times 3`:                  `\times`,
		`$5 or $6`:                  "",
		`$5/$6`:                     "",
		"$5\n\nor 6$":               "",
		`\[1\]`:                     "",
		`\reports`:                  "",
		`\text`:                     "",
	} {
		got := ""
		if body, _, ok := Find(text, 0); ok {
			got = text[body.From:body.To]
		}
		if got != want {
			t.Errorf("Find(%q) = %q, want %q", text, got, want)
		}
	}
}

func FuzzWrite(f *testing.F) {
	for _, c := range formulas[:len(formulas)-1] {
		f.Add(c.latex)
	}
	f.Fuzz(func(t *testing.T, formula string) {
		d := plain(strings.ToValidUTF8(formula, "?"))
		doctest.Check(t, d)
		doctest.CheckDigits(t, d)
	})
}
