package webpage

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/source"
)

func read(text string) (*doc.Document, error) {
	file := source.New(text)
	blocks, err := Blocks(file, source.Range{To: len(text)})
	return &doc.Document{Lines: file.Lines, Blocks: blocks}, err
}

var cases = []struct{ name, html, want string }{
	{"blocks", "<title>R-1</title><h2>Result</h2>\n<p>P =\n  <b>2.</b><i>5</i>&nbsp;mW<br>ok<p>next", "~ R-1 ¶ # Result ¶ P = 2.5 mW\nok ¶ next"},
	{"entities and stray signs", "1 &lt; 2 & 1.1<3 &#8804; 4&nbsp5", "1 < 2 & 1.1<3 ≤ 4 5"},
	{"scripts", `cm<sup>2</sup> P<sub>th</sub> 10<span style="vertical-align: super">-3</span>`, "cm^2 P_th 10^-3"},
	{"Symbol font", `4<font face="Symbol">p</font>R <span style='font-family:Symbol'>&#163;</span> 1`, "4πR ≤ 1"},
	{"what is not shown", `<style>1</style><script>2</script><p hidden>3<p style="display:none">4<p><del>5</del>6<!-- 7 -->`, "6"},
	{"struck through", `<s>1</s><strike>2</strike><span style="text-decoration: line-through">3</span>4`, "4"},
	{"spans", "<table><caption>T</caption><thead><tr><th rowspan=2>f<th colspan=2>P<tr><th>dBm<th>mW<tbody><tr><td>1<td><td>3</table>", "T ¶ [f{2x1}|P{1x2}; |dBm|mW; 1||3]"},
	{"absurd spans", "<table><tr><td rowspan=0>a<td rowspan=99999999999 colspan=x>b<tr><td>c</table>", "[a{2x1}|b{2x1}; ||c]"},
	{"a table that frames the page", "<table><tr><td><p>Intro</p><table><tr><td>1<td>2</table></table>", "Intro ¶ [1|2]"},
	{"a table within a cell", "<table><tr><td>G<td>of<table><tr><td>1<td>2</table><tr><td>P<td>3</table>", "[G|of; P|3] ¶ [1|2]"},
	{"pictures", `<p>a<img src=x width=400 height="100"><img style="width:2in;height:36pt"/>`, "a ¶ <picture 300x75> ¶ <picture 144x36>"},
	{"MathML", "<math><semantics><mrow><mfrac> <mn>2.5</mn> <mn> 5 </mn></mfrac><msqrt><mi>f</mi></msqrt><mo>=</mo><msup><mn>10</mn><mn>2</mn></msup>" +
		"<msub><mi>P</mi><mi>t</mi></msub></mrow><annotation>x</annotation></semantics></math>", "(2.5)/(5)·√(f)=10^2P_t"},
	{"LaTeX", `<p>\(\frac{1}{2} &lt; 3\)</p>`, "(1)/(2) < 3"},
	{"preformatted", "<pre>\nP &lt; <b>2.5</b> mW\nf = 2402\n\nEnd</pre>", "P < 2.5 mW\nf = 2402 ¶ End"},
}

func TestBlocks(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			d, err := read(c.html)
			if got := doctest.Sketch(d.Blocks); err != nil || got != c.want {
				t.Errorf("error %v\n got %q\nwant %q", err, got, c.want)
			}
			doctest.Check(t, d)
			doctest.CheckDigits(t, d)
		})
	}
}

func TestDeepNestingIsRefused(t *testing.T) {
	if _, err := read(strings.Repeat("<div>", 10000)); err == nil {
		t.Error("got no error")
	}
}

func TestDetect(t *testing.T) {
	for text, want := range map[string]bool{
		"\n<!-- saved -->\n<!DOCTYPE HTML>\n\ntext": true,
		"<?xml version='1.0'?><html>":               true,
		"<h1>Title</h1>\n\n<table></table>":         true,
		"<div>Logo</div>\n\n# Title\n\n<br>":        false,
		"<5 mm is taken as 5 mm>":                   false,
		"<":                                         false,
	} {
		if Detect(text) != want {
			t.Errorf("Detect(%q) = %v", text, !want)
		}
	}
}

func FuzzBlocks(f *testing.F) {
	for _, c := range cases {
		f.Add(c.html)
	}
	f.Fuzz(func(t *testing.T, text string) {
		text = strings.ReplaceAll(strings.ToValidUTF8(text, "?"), "\r", "\n")
		Detect(text)
		DeclaredEncoding([]byte(text))
		if d, err := read(text); err == nil {
			doctest.Check(t, d)
			doctest.CheckDigits(t, d)
		}
	})
}
