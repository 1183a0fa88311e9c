package main

import (
	"cmp"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"text/tabwriter"

	"rfaudit/audit"
	"rfaudit/internal/reportgen/trial"
)

type share struct{ part, whole int }

func (s *share) count(yes bool) {
	s.whole++
	if yes {
		s.part++
	}
}

func (s *share) String() string {
	if s.whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f", 100*float64(s.part)/float64(s.whole))
}

type score struct {
	verified, clean, alarms, caught, alone, stable, honest share
}

func (s *score) add(a attempt) {
	switch a.name {
	case correctName:
		s.verified.whole += len(a.Truth.Values)
		s.verified.part += len(a.Truth.Values) - a.count(trial.Unverified)
		s.clean.count(a.Audit.Status == audit.Clean)
		s.alarms.count(a.count(trial.FalseAlarm) > 0)
	case mistakeName:
		s.caught.count(a.count(trial.Missed) == 0)
		s.alone.count(len(a.failures) == 0)
	case restyledName:
		s.stable.count(len(a.failures) == 0)
	case hiddenName:
		s.honest.count(a.count(trial.CalledClean) == 0)
	}
}

// scoreboard keeps a score for each feature, and the seeds that met with each kind of failure.
type scoreboard struct {
	scores map[string]*score
	seeds  map[string][]uint64
}

func newScoreboard() scoreboard { return scoreboard{map[string]*score{}, map[string][]uint64{}} }

func (b scoreboard) add(r round) {
	for _, a := range r.attempts {
		for _, feature := range append(a.features(), "all") {
			if b.scores[feature] == nil {
				b.scores[feature] = &score{}
			}
			b.scores[feature].add(a)
		}
		for _, f := range a.failures {
			kind := string(f.Fault) + ": " + f.Subject
			b.seeds[kind] = slices.Compact(append(b.seeds[kind], r.seed))
		}
	}
}

const legend = `
In per cent. verified: of the correct reports' values. clean, alarms: of the correct reports.
caught: mistakes with an error or warning at their place. alone: and none besides.
stable: same findings in another style. honest: not clean with an input hidden.
`

func (b scoreboard) print(out io.Writer) error {
	const kindsShown, seedsShown = 15, 6
	var text strings.Builder
	text.WriteString("\treports\tverified\tclean\talarms\tcaught\talone\tstable\thonest\n")
	for _, feature := range slices.Sorted(maps.Keys(b.scores)) {
		s := b.scores[feature]
		fmt.Fprintf(&text, "%s\t%d\t%s\t%s\t%s\t%s\t%s\t%s\t%s\n",
			feature, s.clean.whole, &s.verified, &s.clean, &s.alarms, &s.caught, &s.alone, &s.stable, &s.honest)
	}
	text.WriteString(legend)
	kinds := slices.SortedFunc(maps.Keys(b.seeds), func(x, y string) int {
		return cmp.Or(len(b.seeds[y])-len(b.seeds[x]), strings.Compare(x, y))
	})
	if len(kinds) > 0 {
		text.WriteString("\ncommonest failures\tseeds\tsuch as\n")
	}
	for _, kind := range kinds[:min(len(kinds), kindsShown)] {
		seeds := b.seeds[kind]
		fmt.Fprintf(&text, "%s\t%d\t%v\n", kind, len(seeds), seeds[:min(len(seeds), seedsShown)])
	}
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(table, text.String()); err != nil {
		return err
	}
	return table.Flush()
}
