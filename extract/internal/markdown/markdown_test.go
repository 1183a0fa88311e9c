package markdown

import (
	"strings"
	"testing"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/doctest"
	"rfaudit/extract/internal/source"
)

func read(text string) *doc.Document {
	file := source.New(text)
	return &doc.Document{Lines: file.Lines, Blocks: Blocks(file)}
}

var cases = []struct{ name, text, want string }{
	{"heading", "## **2. Result** ##\nfine", "# 2. Result ¶ fine"},
	{"a number sign is no heading", "# of channels: 40", "# of channels: 40"},
	{"emphasis", "**Power:**3 dBm, *see* _below_, ***0.78***, `P*G`", "Power:3 dBm, see below, 0.78, P*G"},
	{"stars in arithmetic", "S = 30*P*G / (4 *pi* 20**2) * 10**3 *(180/f) *(100)", "S = 30*P*G / (4 *pi* 20**2) * 10**3 *(180/f) *(100)"},
	{"underscores in names", "P_t and G_t, ____", "P_t and G_t, ____"},
	{"escapes", `(2.5/5)\* 1.56 \< 3 \[1\]`, "(2.5/5)* 1.56 < 3 [1]"},
	{"entities", "0.7 &le; 3&nbsp;R&D; &#177;1", "0.7 ≤ 3 R&D; ±1"},
	{"scripts", "mW/cm<sup>2</sup>, 10<SUP>-3</SUP>, P<sub>th</sub>, 10<sup>7/10</sup>, m²", "mW/cm^2, 10^-3, P_th, 10^(7/10), m^2"},
	{"comparisons are no tags", "P<Pth and d>5, a<b and c>d <br/>next", "P<Pth and d>5, a<b and c>d\nnext"},
	{"prices", "costs $5 or $6", "costs $5 or $6"},
	{"a path", `in C:\pi\times.txt`, `in C:\pi\times.txt`},
	{"link and product", "[KDB](https://example.com/447498) [2/5](1.55)", "KDB [2/5](1.55)"},
	{"picture", "See ![table](scan 1.png) here", "See  here ¶ <picture 0x0>"},
	{"struck out", "P = ~~4~~5 mW", "P = 5 mW"},
	{"struck out by tags", "P = <s>3</s><del>4</del>5 mW, <S> = 1", "P = 5 mW, <S> = 1"},
	{"comment", "a <!-- 4\nmW --> b", "a  b"},
	{"one paragraph with and without markup", "The value is\n$\\sqrt{2}$ and\nso on\n\nNext", "The value is\n√(2) and\nso on ¶ Next"},
	{"display formula", "$$\nS = \\frac{1}{2}\n= 0.5\n$$\n\nEnd", "S = (1)/(2) = 0.5 ¶ End"},
	{"a formula left open", "$$ a = 1\n\nText\n\n$$b^2$$", "$$ a = 1 ¶ Text ¶ b^2"},
	{"code fence", "```text\nP = 2 mW\n```", "P = 2 mW"},

	{"pipes", "| f | P<br>(mW) |\n|:--|--:|\n| 2402 | **1.5** |\n| | 1.6 |", "[f|P\n(mW); 2402|1.5; |1.6]"},
	{"no outer pipes", "Mode | f |\n---|---|\nBT | 2402 |\n | 2480 |", "[Mode|f; BT|2402; |2480]"},
	{"no rule, ragged", "|a|b|c|\n|1|2|\n|3|4|5|6|", "[a|b|c; 1|2; 3|4|5|6]"},
	{"pipes within cells", "| $|x|$ | a\\|b | |E|², |H|² |\n|-|-|-|\n| 1 | 2 | 3 |", "[|x||a|b||E|^2, |H|^2; 1|2|3]"},
	{"a lone pipe", "Page 1 | Acme Labs", "Page 1 | Acme Labs"},
	{"drawn grid", "┌───┬───┐\n│ f │ P │\n├───┼───┤\n│ 1 │ 2 │\n└───┴───┘", "[f|P; 1|2]"},
	{"drawn grid with a wrapped header", "+---+-----+\n| f | Max |\n|   | mW  |\n+===+=====+\n| 1 | 2   |\n+---+-----+", "[f|Max; |mW; 1|2]"},
	{"pipe rows set apart", "|f|P|\n\n|-|-|\n\n|1|2|\n\n|g|h|\n|-|-|\n|3|4|", "[f|P; 1|2] ¶ [g|h; 3|4]"},

	{"tabs", "Power\nMode\tPower\t\tLimit\n\tdBm\tmW\t\nBT\t4\t$2.5$\t3\nDone", "Power ¶ [Mode|Power||Limit; |dBm|mW; BT|4|2.5|3] ¶ Done"},
	{"tabs with quotes", "\"f\n(MHz)\"\t\"a \"\"b\"\"\"\n1\t2", "[f\n(MHz)|a \"b\"; 1|2]"},
	{"tabs from a spreadsheet", "f\tG\n=\"2402\"\t(1.4)", "[f|G; 2402|-1.4]"},
	{"a tab in quotes", "a\tb\tc\n\"x\ty\"\t1\t2", "[a|b|c; x y|1|2]"},
	{"ditto marks", "a\tb\tc\n1\t\"\t\"\n2\t\"\t\"", "[a|b|c; 1|\"|\"; 2|\"|\"]"},
	{"tabs typed to line up", "f\t\tPower\n2402\t1.5\n2480\t\t\t1.6", "[f|Power; 2402|1.5; 2480|1.6]"},
	{"tabs saved for spaces", "Mode\tFrequency   Power   Result\nBT\t2402\t    2.51    0.78\nLE\t2480\t    2.00    0.63", "[Mode|Frequency|Power|Result; BT|2402|2.51|0.78; LE|2480|2.00|0.63]"},
	{"an empty row keeps the header", "f\tP\tS\n\n1\t2\t3\n\nMode\tG\nBT\t2", "[f|P|S; 1|2|3] ¶ [Mode|G; BT|2]"},
	{"a band's name between rows", "f\tP\tS\nBand 2\n1\t2\t3\nBand 5\n4\t5\t6\nPassed", "[f|P|S; Band 2; 1|2|3; Band 5; 4|5|6] ¶ Passed"},
	{"a list is no table", "a)\tfirst\nb)\tsecond", "a) first\nb) second"},

	{"HTML table", "Before\n\n<table><tr><td rowspan=2>BT<td>$\\sqrt{2}$\n\n<tr><td>1.1<3</table>\n\nAfter", "Before ¶ [BT{2x1}|√(2); |1.1<3] ¶ After"},
}

func TestBlocks(t *testing.T) {
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			d := read(c.text)
			if got := doctest.Sketch(d.Blocks); got != c.want {
				t.Errorf("\n got %q\nwant %q", got, c.want)
			}
			doctest.Check(t, d)
			doctest.CheckDigits(t, d)
		})
	}
}

func TestPlacesCountCharacters(t *testing.T) {
	d := read("\f# Title\n\n≤ ㎒ m² $\\frac{2.5}{5}$ &le; **0.78**\n| ± | 1.25 |\n|-|-|")
	for value, want := range map[string]string{"2.5": "3:15", "0.78": "3:31", "1.25": "4:7"} {
		if got := doctest.Place(d, value); got != want {
			t.Errorf("%s is at %s, want %s", value, got, want)
		}
	}
}

func FuzzBlocks(f *testing.F) {
	for _, c := range cases {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		d := read(strings.ReplaceAll(strings.ToValidUTF8(text, "?"), "\r", "\n"))
		doctest.Check(t, d)
		doctest.CheckDigits(t, d)
	})
}
