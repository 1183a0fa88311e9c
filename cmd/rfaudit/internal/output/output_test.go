package output

import (
	"encoding/csv"
	"encoding/xml"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

func everyFormat() map[string]writeFunc {
	verbose := func(w *terminal.Writer, results *Results) error {
		results.Verbose = true
		return wholeText(w, results)
	}
	return map[string]writeFunc{
		"plain.txt": wholeText, "verbose.txt": verbose, "comment.md": wholeMarkdown,
		"table.csv": CSV, "junit.xml": JUnit, "report.json": JSON, "log.sarif": SARIF,
	}
}

func TestLayout(t *testing.T) {
	for _, name := range []string{"plain.txt", "verbose.txt", "comment.md", "table.csv", "junit.xml"} {
		compareWithFile(t, name, render(t, everyFormat()[name], mixedResults()))
	}
}

func TestEveryFormatShowsWaiversAndWhatWentUnchecked(t *testing.T) {
	for name, write := range everyFormat() {
		if name == "comment.md" {
			continue
		}
		got := render(t, write, mixedResults())
		for _, want := range []string{"corrected in revision B", "no gain is stated", "it is an image", "letter.txt"} {
			if !strings.Contains(got, want) {
				t.Errorf("%s lacks %q", name, want)
			}
		}
	}
}

func TestWhatTheLabIsNotToldGoesToTheReviewer(t *testing.T) {
	got := render(t, wholeMarkdown, mixedResults())
	for _, word := range []string{"no gain is stated", "it is an image", "conflicts", "OCR", "exclusion-value", "mismatched"} {
		if strings.Contains(got, word) {
			t.Errorf("the comment says %q", word)
		}
	}
	const want = "the comment leaves out 1 unchecked value, 3 parts not read, 1 point in doubt, 1 finding turned off; " +
		"compare with the page what was read by OCR: 1 finding"
	if got := Untold(new(failingReport())); got != want {
		t.Errorf("the reviewer is told %q", got)
	}
}

func TestNoFormatPassesOnControlCharacters(t *testing.T) {
	const controls = "\x1b\a\b\x00\x7f\u009b\u202e"
	for name, write := range everyFormat() {
		got := render(t, write, resultsSaying("a"+controls+"[2J\xffb"))
		if i := strings.IndexAny(got, controls); i >= 0 || !utf8.ValidString(got) {
			t.Errorf("%s holds a control character or a stray byte: %q", name, got[max(i, 0):])
		}
	}
}

func TestSignificant(t *testing.T) {
	for x, want := range map[float64]string{0: "0", 3: "3", 0.66891: "0.6689", 9.99996: "10", -1.16349: "-1.163", 7.82e-7: "0.000000782", 123456.7: "123457"} {
		if got := Significant(x, 4); got != want {
			t.Errorf("Significant(%v, 4) = %s, want %s", x, got, want)
		}
	}
}

func TestValueJustOverItsLimitLooksSo(t *testing.T) {
	if value, limit := valueAndLimit(&audit.Transmitter{Value: 1.00004, Limit: 1}); value != "1.00004" || limit != "1.0" {
		t.Errorf("got %s against %s", value, limit)
	}
}

func TestTextShortensALongListOfUncheckedValues(t *testing.T) {
	r := failingReport()
	r.Checks = slices.Repeat(r.Checks[2:], 12)
	results := &Results{Reports: []audit.Report{r}}
	if got := render(t, wholeText, results); strings.Count(got, "0.020") != 5 || !strings.Contains(got, "and 7 more") {
		t.Errorf("want five values and a count of the rest:\n%s", got)
	}
	results.Verbose = true
	if got := render(t, wholeText, results); strings.Count(got, "0.020") != 12 {
		t.Errorf("want every value:\n%s", got)
	}
}

func TestMarkdownEscapesOnlyWhatWouldBeMarkup(t *testing.T) {
	for text, want := range map[string]string{
		"P_th < 3 & 1.2<3.0, S > 1": "P_th < 3 & 1.2<3.0, S > 1",
		"<img src=x> &amp;":         `\<img src=x> \&amp;`,
		"![a](b) _c_ 2*3*4 `d`":     "!\\[a\\](b) \\_c\\_ 2\\*3\\*4 \\`d\\`",
		"# one\n# two":              `\# one # two`,
		"2402~2480 $x$":             `2402\~2480 \$x\$`,
	} {
		if got := escape(text); got != want {
			t.Errorf("escape(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestNoCSVCellIsAFormula(t *testing.T) {
	for _, text := range []string{"=1+1", " +A1", "-2+3", "@SUM(A1)", "\t=1", "＝1", "a;=1+1", `a;"=1`, "a\n=1", "-Inf"} {
		got := strings.TrimPrefix(render(t, CSV, resultsSaying(text)), "\uFEFF")
		for _, separator := range ",;" { // Excel splits at the one that the user's country uses
			reader := csv.NewReader(strings.NewReader(got))
			reader.Comma, reader.LazyQuotes, reader.FieldsPerRecord = separator, true, -1
			rows, err := reader.ReadAll()
			if err != nil {
				t.Fatal(err)
			}
			for _, cell := range slices.Concat(rows...) {
				isNumber := cell == "-3" || cell == "-1.163"
				if strings.IndexAny(cell, "=+-@＝") == 0 && !isNumber {
					t.Errorf("%q gives the cell %q", text, cell)
				}
			}
		}
	}
}

func TestJUnitFailsAsTheExitCodeDoes(t *testing.T) {
	for failOn, want := range map[config.FailOn]junitCounts{
		config.FailOnWarning: {Tests: 10, Failures: 1, Errors: 1, Skipped: 7},
		config.FailNever:     {Tests: 10, Errors: 1, Skipped: 8},
	} {
		results := mixedResults()
		results.FailOn = failOn
		var got junitSuites
		if err := xml.Unmarshal([]byte(render(t, JUnit, results)), &got); err != nil {
			t.Fatal(err)
		}
		if got.junitCounts != want {
			t.Errorf("fail-on %d: got %+v, want %+v", failOn, got.junitCounts, want)
		}
	}
}

func TestJUnitNeverPassesAMismatchWhoseRuleIsOff(t *testing.T) {
	r := failingReport()
	r.Checks, r.Findings, r.Gaps = slices.Repeat(r.Checks[1:2], 2), nil, nil
	cases := junitCases(&r, config.FailOnWarning)
	if len(cases) != 2 || cases[0].Skipped == nil || cases[0].Name == cases[1].Name {
		t.Errorf("want two skipped tests with different names, got %+v", cases)
	}
}

func TestNoFormatCallsAnAustralianLimitEuropean(t *testing.T) {
	const limit, european = "the EU limit at 2480 MHz", "EN 62311; 1999/519/EC"
	for name, write := range everyFormat() {
		got := render(t, write, &Results{Reports: []audit.Report{{
			File: "meter.txt", Status: audit.HasFindings,
			Findings:     []audit.Finding{{Rule: "density-limit", Severity: audit.Error, Message: "the limit is wrong", Working: limit, Citation: european}},
			Transmitters: []audit.Transmitter{{Method: "eu-reference-level", Citation: "AS/NZS 2772.2"}},
		}}})
		if strings.Contains(got, "the EU") || strings.Contains(got, european) || !strings.Contains(got, "the AS/NZS limit at 2480 MHz") {
			t.Errorf("%s says %s", name, got)
		}
		if name == "report.json" && !strings.Contains(got, `"method": "eu-reference-level"`) {
			t.Errorf("the method's ID has changed: %s", got)
		}
	}
}
