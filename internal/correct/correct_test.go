package correct

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"rfaudit/extract"
	m "rfaudit/internal/measure"
)

const report = `# Exposure of the Tern T4 tag

FCC ID: 2ZZZZ-T4

Aerial boost: 2.25

| Mode | Frequency (MHz) | Pegel | Spread | Spread | Result |
| --- | --- | --- | --- | --- | --- |
| BLE | 2402 | 4.5 ± 1.5 | 7.1 | 8.1 | 0.77 |
| BLE | 2440 | -5.5 ± 1.5 | 7.2 | 8.2 | 0.77 |

| Item | Value |
| --- | --- |
| Cabinet depth | 31 mm |
| Bench | 62 mm |
`

func survey(t *testing.T, text string) *Survey {
	t.Helper()
	d, err := extract.Read(t.Context(), []byte(text), extract.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return NewSurvey(d, extract.Find(d))
}

func setOf(t *testing.T, entries ...Entry) (set Set) {
	t.Helper()
	for _, e := range entries {
		rule, err := Compile(e, "line 7")
		if err != nil {
			t.Fatal(err)
		}
		set = append(set, rule)
	}
	return set
}

func numbersOf(t *testing.T, text string, entries ...Entry) []Number {
	t.Helper()
	numbers, _, err := survey(t, text).Numbers(setOf(t, entries...))
	if err != nil {
		t.Fatal(err)
	}
	return numbers
}

func corrected(t *testing.T, text string, entries ...Entry) (printed []string) {
	t.Helper()
	for _, n := range numbersOf(t, text, entries...) {
		if n.Corrected {
			printed = append(printed, n.Printed)
		}
	}
	return printed
}

func TestWhichNumbersAnEntryMeans(t *testing.T) {
	for name, test := range map[string]struct {
		entry Entry
		want  string
	}{
		"a heading, however it is spaced": {Entry{Heading: "frequency(MHZ)", Is: "frequency"}, "2402 2440"},
		"only the whole heading":          {Entry{Heading: "Frequency", Is: "frequency"}, ""},
		"the first number of a cell":      {Entry{Heading: "Pegel", Is: "power"}, "4.5 -5.5"},
		"the second":                      {Entry{Heading: "Pegel", Part: 2, Is: "tolerance"}, "1.5 1.5"},
		"all of an unrelated cell":        {Entry{Heading: "Pegel", Is: unrelated}, "4.5 1.5 -5.5 1.5"},
		"one of two like columns":         {Entry{Heading: "Spread", Column: 5, Is: "gain"}, "8.1 8.2"},
		"look-around":                     {Entry{HeadingPattern: "(?<=^re)sult", Is: "sar"}, "0.77 0.77"},
		"a label in a line":               {Entry{Label: "Aerial boost", Is: "gain"}, "2.25"},
		"a label in a list":               {Entry{LabelPattern: "depth$", Is: unrelated}, "31"},
		"its template":                    {Entry{Template: "mode pegel result", Label: "Bench", Is: "distance"}, "62"},
		"another template":                {Entry{Template: "mode pegel margin", Heading: "Pegel", Is: "power"}, ""},
		"another table's words":           {Entry{Template: "cabinet depth bench", Heading: "Pegel", Is: "power"}, ""},
		"its FCC ID":                      {Entry{Report: "2zzzz-t4", Number: "7.2", Is: "gain"}, "7.2"},
		"another report":                  {Entry{Digest: "00", Number: "7.2", Is: "gain"}, ""},
		"a lab that is not named":         {Entry{LabPattern: ".*", Number: "7.2", Is: "gain"}, ""},
		"an occurrence too many":          {Entry{Number: "0.77", Occurrence: 3, Is: "sar"}, ""},
	} {
		if got := strings.Join(corrected(t, report, test.entry), " "); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestTheEntriesThatThePageOffersMeanWhatWasClicked(t *testing.T) {
	for id, n := range numbersOf(t, report) {
		n.One.Is = "gain"
		for other, after := range numbersOf(t, report, n.One) {
			if after.Corrected != (other == id) {
				t.Errorf("%+v: corrects number %d: %t", n.One, other, after.Corrected)
			}
		}
		if n.All != nil {
			n.All.Is = "gain"
			if after := numbersOf(t, report, *n.All)[id]; after.Is != "gain" || after.Unit != "dBi" {
				t.Errorf("%+v leaves %s as %s in %s", n.All, n.Printed, after.Is, after.Unit)
			}
		}
	}
}

func TestAListOfPropertiesAndARemarkAreNoColumns(t *testing.T) {
	const text = `
| Product | : | Door sensor |
| --- | --- | --- |
| Supply | : | AC 120V/60Hz |
| Antenna gain | : | 2.25 dBi |
| Distance | : | 17 mm |

| Mode | Frequency (MHz) | Power (dBm) |
| --- | --- | --- |
| BLE | 2402 | 4.5 |
| BLE | 2440 | 5.5 |
| Note: the cable loses 0.75 dB | | |
`
	numbers := numbersOf(t, text)
	for _, printed := range []string{"2.25", "0.75"} {
		entry := *numbers[slices.IndexFunc(numbers, func(n Number) bool { return n.Printed == printed })].All
		if entry.Is = "gain"; entry.Label == "" || !slices.Equal(corrected(t, text, entry), []string{printed}) {
			t.Errorf("a click on %s offers: %s", printed, entry)
		}
	}
}

func TestATemplateIsKnownByItsHeadingsAndAReportByItsText(t *testing.T) {
	first, next := survey(t, report), strings.NewReplacer("BLE", "Zigbee", "4.5", "9.5", "T4", "U9").Replace(report)
	if got := first.Template(); got != "mode frequency mhz pegel spread result" {
		t.Errorf("the template is %q", got)
	}
	entry := Entry{Digest: first.Digest(), Heading: "Pegel", Is: "power"}
	if own, other := corrected(t, report, entry), corrected(t, next, entry); len(own) != 2 || len(other) > 0 {
		t.Errorf("for one report, it corrects %q there and %q in another", own, other)
	}
	if got := corrected(t, next, entry.ForTemplate(first.Template())); !slices.Equal(got, []string{"9.5", "-5.5"}) {
		t.Errorf("for the template, it corrects %q", got)
	}
	if gain := (Entry{Digest: "1f", GainDBi: new(2.0)}); !cmp.Equal(gain.ForTemplate("a b c"), gain) {
		t.Error("one device's gain is taken for the whole template's")
	}
}

func TestOneReportsCorrectionOutranksALaterOne(t *testing.T) {
	numbers := numbersOf(t, report, Entry{Report: "2ZZZZ-T4", Number: "7.1", Is: "loss"},
		Entry{Heading: "Spread", Is: "gain"}, Entry{Heading: "Spread", Is: "power", Unit: "mw"})
	for printed, want := range map[string]string{"7.1": "loss dB", "7.2": "power mW"} {
		if n := numbers[slices.IndexFunc(numbers, func(n Number) bool { return n.Printed == printed })]; n.Is+" "+n.Unit != want {
			t.Errorf("%s is %s in %s, want %s", printed, n.Is, n.Unit, want)
		}
	}
}

func TestWhatIsSaidOfTheReport(t *testing.T) {
	s := survey(t, report+"\nEvaluated under KDB 447498 and 47 CFR 1.1307.\n")
	set := setOf(t, Entry{GainDBi: new(0.0), DistanceMM: new(200.0)}, Entry{Method: "fcc-mpe"}, Entry{Regime: "ised"})
	data, err := set.Encode()
	if err == nil {
		set, err = Decode(data)
	}
	if err == nil {
		_, err = s.Apply(set)
	}
	if diff := cmp.Diff(map[m.Role]float64{m.Gain: 1, m.Distance: 200}, s.content.Supplied); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
	if got := s.content.Cited().Regimes(); got != m.SaysISED || s.content.Method != "" {
		t.Errorf("the regimes are %b and the method is %q, want the later choice alone", got, s.content.Method)
	}
}

func TestASlowPatternIsStoppedAndNamed(t *testing.T) {
	s := survey(t, strings.Replace(report, "Pegel", strings.Repeat("ab", 40)+"!", 1))
	_, err := s.Apply(setOf(t, Entry{HeadingPattern: `^(\w+\s?)*(?<!x)\1$`, Is: "power"}))
	if err == nil || !strings.HasPrefix(err.Error(), "line 7: the pattern") || !strings.Contains(err.Error(), "took longer") {
		t.Errorf("got %v", err)
	}
}
