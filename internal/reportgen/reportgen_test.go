package reportgen

import (
	"bytes"
	"errors"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"rfaudit/internal/reportgen/render"
)

func generate(t *testing.T, spec Spec) Report {
	t.Helper()
	report, err := spec.Generate()
	if err != nil {
		t.Fatalf("seed %d: %v", spec.FlawSeed, err)
	}
	return report
}

func textSpec(seed uint64, flaw Flaw) Spec {
	spec := Random(seed)
	forms := []render.Form{render.FixedWidth, render.Tabbed, render.Markdown, render.CSV, render.HTML}
	spec.Flaw, spec.Style.Form = flaw, forms[seed%uint64(len(forms))]
	return spec
}

func TestSameSeedGivesSameBytes(t *testing.T) {
	for i, form := range render.Forms() {
		first, second := Random(uint64(i)), Random(uint64(i))
		first.Style.Form, second.Style.Form = form, form
		if !bytes.Equal(generate(t, first).Data, generate(t, second).Data) {
			t.Errorf("%s differs between two runs", form)
		}
	}
}

func TestValuesStandAtTheirPlaces(t *testing.T) {
	for seed := range uint64(400) {
		report := generate(t, textSpec(seed, either(seed%2 == 0, Correct, OneMistake)))
		lines := strings.Split(string(report.Data), "\n")
		for _, v := range report.Values {
			if there := string([]rune(lines[v.Place.Line-1])[v.Place.Character-1:]); !strings.HasPrefix(there, v.Printed) {
				t.Fatalf("seed %d: want %s, found %q", seed, v, there)
			}
		}
	}
}

func TestCorrectReportsPassAndAreRoundedWell(t *testing.T) {
	for seed := range uint64(600) {
		s := newSheet(RandomFacts(seed), RandomHabits(seed))
		if !s.claimsHold() {
			t.Errorf("seed %d: the device does not pass", seed)
		}
		for _, f := range s.figures {
			if !(math.Abs(f.printed.value-f.correct) <= f.printed.lastDigit()*0.500001) || f.printed.value <= 0 && !f.unit.logarithmic() {
				t.Errorf("seed %d: %s of %g is printed as %s", seed, f.role, f.correct, f.printed)
			}
		}
	}
}

func TestMistakeIsClearAndAlone(t *testing.T) {
	slips := map[Slip]bool{}
	for seed := range uint64(250) {
		correct, wrong := generate(t, textSpec(seed, Correct)), generate(t, textSpec(seed, OneMistake))
		m := wrong.Mistake
		slips[m.Slip] = true
		if !slices.ContainsFunc(wrong.Values, func(v Value) bool { return reflect.DeepEqual(v, m.Value) }) || math.Abs(m.Stated-m.Correct) < 0.1*min(math.Abs(m.Correct), 5) {
			t.Errorf("seed %d: %s against %g is no clear mistake", seed, m, m.Correct)
		}
		for _, v := range correct.Values {
			i := slices.IndexFunc(wrong.Values, func(w Value) bool { return w.ID == v.ID })
			mayChange := v.ID == m.ID || v.ID > m.ID && m.Followed
			if i >= 0 && !mayChange && wrong.Values[i].Stated != v.Stated {
				t.Errorf("seed %d: %s changed as well", seed, v)
			}
		}
	}
	if len(slips) != 7 {
		t.Errorf("only these slips were made: %v", slips)
	}
}

func TestRestylingKeepsTheMistake(t *testing.T) {
	for seed := range uint64(100) {
		spec := textSpec(seed, OneMistake)
		before := generate(t, spec).Mistake
		spec.Style = textSpec(^seed, OneMistake).Style
		if after := generate(t, spec).Mistake; after.ID != before.ID || after.Stated != before.Stated {
			t.Errorf("seed %d: %s became %s", seed, before, after)
		}
	}
}

func TestHiddenInputIsGone(t *testing.T) {
	traces := map[Input]*regexp.Regexp{
		Power:     regexp.MustCompile(`(?i)dBm|dB.V`),
		Gain:      regexp.MustCompile(`dBi|\((numeric|linear|numerical)\)`),
		Frequency: regexp.MustCompile(`\b(24(02|05|12|37|40|41|62|80)|2[.,]4(02|05|12|37|62)|5180|5240) ?[MG]Hz`),
		Distance:  regexp.MustCompile(`[(\[](mm|cm|m)[)\]]|separation from the body`),
	}
	hidden := map[Input]bool{}
	for seed := range uint64(400) {
		report, err := textSpec(seed, HiddenInput).Generate()
		if errors.Is(err, ErrNoRoom) {
			continue
		}
		hidden[report.Hidden] = true
		if trace := traces[report.Hidden].Find(report.Data); trace != nil {
			t.Errorf("seed %d: the %s is hidden, yet the report says %q", seed, report.Hidden, trace)
		}
	}
	if len(hidden) != len(traces) {
		t.Errorf("only these inputs were hidden: %v", hidden)
	}
}

func TestTextsAreDistinctAndAboutThreeKilobytes(t *testing.T) {
	const count = 300
	seen, size := map[string]bool{}, 0
	for seed := range uint64(count) {
		text, err := Text(seed)
		if err != nil {
			t.Fatal(err)
		}
		seen[string(text)] = true
		size += len(text)
	}
	if mean := size / count; len(seen) != count || mean < 2500 || mean > 3500 {
		t.Errorf("%d distinct texts of %d bytes on average", len(seen), mean)
	}
}

func TestSizesAreAsAsked(t *testing.T) {
	report, err := WithRows(250, render.Tabbed)
	if rows := bytes.Count(report.Data, []byte("\nWLAN\t")); err != nil || rows != 250 {
		t.Errorf("WithRows(250) gave %d rows, %v", rows, err)
	}
	pdf, err := WithPages(12)
	if pages := bytes.Count(pdf, []byte("/Type /Page\n")); err != nil || pages != 12 {
		t.Errorf("WithPages(12) gave %d pages, %v", pages, err)
	}
}
