package evidence

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"
)

// These are all the pieces that this package's tests link in. The weights file is tested with the fit, which has the real ones.
var (
	words = Declare(
		Base[string]("word", -1, "it is a word"),
		Given(func(s string) bool { return !strings.HasPrefix(s, "(") },
			Flag("word.loud", 2, "it ends in a shout", func(s string) bool { return strings.HasSuffix(s, "!") }),
		),
		Measure("letters.o", 0.5, "it has an o (each)", func(s string) float64 { return float64(strings.Count(s, "o")) }),
	)
	counts = Declare(Counted("word.count", 0.75, "it is counted", func(n int) float64 { return float64(n) }))
)

func TestChance(t *testing.T) {
	for bits, want := range map[Bits]float64{0: 0.5, 1: 2.0 / 3, -1: 1.0 / 3, 3: 8.0 / 9, 2000: 1, -2000: 0} {
		if got := bits.Chance(); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("%g bits: got %g, want %g", bits, got, want)
		}
	}
}

func TestAPieceCountsOnlyWhereItsConditionHolds(t *testing.T) {
	for word, want := range map[string]Bits{"no!": -1 + 2 + 0.5, "(no!": -1 + 0.5} {
		if got := words.Weigh(&Tally{Weights: Priors()}, word); got != want {
			t.Errorf("%q weighs %g, want %g", word, got, want)
		}
	}
}

func TestParse(t *testing.T) {
	for _, c := range []struct {
		name, text string
		want       Weights
		missing    []string
	}{
		{"nothing", "", Weights{-1, 2, 0.5, 0.75}, []string{"word", "word.loud", "letters.o", "word.count"}},
		{"any order", "# 9 remarks\n\nletters.o   -0.25  says 7\nword.count 0.75\nword.loud 3\r\nword 0", Weights{0, 3, -0.25, 0.75}, nil},
		{"a counted piece keeps its weight", "word 1\nword.loud 1\nletters.o 1\nword.count 1\n", Weights{1, 1, 1, 0.75}, nil},
		{"lines that give no weight", "word heavy\nword.loud\nletters.o 4\ngone 5\n", Weights{-1, 2, 4, 0.75}, []string{"word", "word.loud", "word.count"}},
	} {
		if got, missing := Parse(c.text); !slices.Equal(got, c.want) || !slices.Equal(missing, c.missing) {
			t.Errorf("%s: got %v without %v, want %v without %v", c.name, got, missing, c.want, c.missing)
		}
	}
}

func TestStringGroupsFamiliesAndParsesBack(t *testing.T) {
	text := Weights{-12.344, 3, 0.006, 0.75}.String()
	const want = `letters.o                      0.01  it has an o (each)

word                         -12.34  it is a word
word.loud                      3.00  it ends in a shout
word.count                     0.75  it is counted
`
	if _, got, _ := strings.Cut(text, "\n\n"); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
	if got, missing := Parse(text); !slices.Equal(got, Weights{-12.34, 3, 0.01, 0.75}) || missing != nil {
		t.Errorf("it is read back as %v without %v", got, missing)
	}
}

func TestWeighAgreesWithTheSumOfItsAmounts(t *testing.T) {
	for _, c := range []struct {
		word    string
		count   int
		want    Bits
		amounts []Amount
	}{
		{"hush", 0, -1, []Amount{{0, 1}}},
		{"boo!", 4, -1 + 2 + 2*0.5 + 4*0.75, []Amount{{0, 1}, {1, 1}, {2, 2}, {3, 4}}},
	} {
		for itemised, amounts := range map[bool][]Amount{true: c.amounts, false: nil} {
			tally := Tally{Weights: Priors(), Itemised: itemised}
			if got := words.Weigh(&tally, c.word) + counts.Weigh(&tally, c.count); got != c.want || !slices.Equal(tally.Amounts, amounts) {
				t.Errorf("%q: got %g from %v, want %g from %v", c.word, got, tally.Amounts, c.want, amounts)
			}
		}
		if got := Priors().Sum(c.amounts); got != c.want {
			t.Errorf("%q: the sum is %g, want %g", c.word, got, c.want)
		}
	}
}

func TestAReadingMergesPiecesAndPutsTheWeightiestFirst(t *testing.T) {
	got := Weights{-3, 2, 0.331, 0.75}.Reading("a cry", []Amount{{2, 1}, {1, 1}, {0, 1}, {2, 1}})
	want := Reading{As: "a cry", Bits: -0.34, Evidence: []Reason{
		{"word", "it is a word", -3}, {"word.loud", "it ends in a shout", 2}, {"letters.o", "it has an o (each)", 0.66},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}
