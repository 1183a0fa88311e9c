package correct

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/dlclark/regexp2/v2"

	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// patternLimit is the time that a pattern may take over one heading, label or name. A sound one takes microseconds.
const patternLimit = time.Second

// Rule is an entry that has been found sound. Any number of goroutines may use it.
type Rule struct {
	Entry
	// Origin names where it is written, such as "rfaudit.toml: line 12". It is empty for one that is not saved.
	Origin string

	heading, label, lab *regexp2.Regexp
}

// Set is the corrections in force. Where two disagree, one for a single report wins, and then the later one.
type Set []Rule

type contextKey struct{}

// With returns a context under which every audit applies the set.
func With(ctx context.Context, set Set) context.Context {
	return context.WithValue(ctx, contextKey{}, set)
}

// From returns the set that audits under ctx apply.
func From(ctx context.Context) Set {
	set, _ := ctx.Value(contextKey{}).(Set)
	return set
}

// Mistake is what is wrong with an entry.
type Mistake struct {
	// Key is the one at fault. It is empty if the entry as a whole is.
	Key   string
	Cause error
	// Word and Choices are set for a value that is not one of a few.
	Word    string
	Choices []string
}

func (e *Mistake) Error() string { return e.Cause.Error() }

func notAmong(key, word string, choices []string) *Mistake {
	return &Mistake{key, fmt.Errorf("unknown value %q for %s; choose one of %s", word, key, strings.Join(choices, ", ")), word, choices}
}

// Compile checks an entry. Its error is a *Mistake.
func Compile(e Entry, origin string) (Rule, error) {
	r := Rule{Entry: e, Origin: origin}
	for _, check := range []func() *Mistake{r.compilePatterns, r.checkNumbers, r.checkValues, r.checkMethod} {
		if mistake := check(); mistake != nil {
			return Rule{}, mistake
		}
	}
	return r, nil
}

func (r *Rule) compilePatterns() *Mistake {
	for _, p := range []struct {
		key, text string
		into      **regexp2.Regexp
	}{{"heading-pattern", r.HeadingPattern, &r.heading}, {"label-pattern", r.LabelPattern, &r.label}, {"lab-pattern", r.LabPattern, &r.lab}} {
		if p.text == "" {
			continue
		}
		pattern, err := regexp2.Compile(p.text, regexp2.IgnoreCase)
		if err != nil {
			return &Mistake{Key: p.key, Cause: fmt.Errorf("bad %s: %s", p.key, strings.TrimPrefix(err.Error(), "error parsing regexp: "))}
		}
		pattern.MatchTimeout, *p.into = patternLimit, pattern
	}
	return nil
}

func (r *Rule) checkNumbers() *Mistake {
	meaning, isKnown := meaningOf(r.Is)
	_, isKnownUnit := meaning.unitNamed(r.Unit)
	switch {
	case r.Is == "" && (r.namesNumbers() || r.Unit != ""):
		return &Mistake{Cause: errors.New(`the correction does not say what the numbers are; add a line such as is = "power"`)}
	case r.Is == "" && !r.SpeaksOfReport():
		return &Mistake{Cause: errors.New("the correction says nothing; it needs is, frequency-mhz, gain-dbi, distance-mm, method, regime or leave-out")}
	case r.Is == "":
		return nil
	case !isKnown:
		var names []string
		for _, g := range Meanings {
			names = append(names, g.Name())
		}
		return notAmong("is", r.Is, names)
	case !r.namesNumbers():
		return &Mistake{Key: "is", Cause: errors.New("the correction does not say which numbers it means; add a heading, a label or a number")}
	case r.Unit != "" && r.Is == unrelated:
		return &Mistake{Key: "unit", Cause: errors.New("an unrelated number takes no unit")}
	case r.Unit != "" && !isKnownUnit:
		return &Mistake{Key: "unit", Cause: notAmong("unit", r.Unit, meaning.Units()).Cause}
	}
	return nil
}

// input is a value that an entry supplies, and the range in which one makes sense.
type input struct {
	key      string
	role     m.Role
	unit     m.Unit
	from, to float64
	value    float64
}

func (e *Entry) inputs() (given []input) {
	add := func(value *float64, in input) {
		if value != nil {
			in.value = *value
			given = append(given, in)
		}
	}
	add(e.FrequencyMHz, input{key: "frequency-mhz", role: m.Frequency, unit: m.Megahertz, from: 0.003, to: 300_000})
	add(e.GainDBi, input{key: "gain-dbi", role: m.Gain, unit: m.DBi, from: -50, to: 70})
	add(e.DistanceMM, input{key: "distance-mm", role: m.Distance, unit: m.Millimetre, from: 0, to: 900_000})
	return given
}

func (r *Rule) checkValues() *Mistake {
	for _, in := range r.inputs() {
		if isInRange := in.value >= in.from && in.value <= in.to; !isInRange { // NaN is in none
			return &Mistake{Key: in.key, Cause: fmt.Errorf("the %s must be from %g to %g %s", in.role, in.from, in.to, in.unit)}
		}
	}
	switch {
	case slices.ContainsFunc(r.LeaveOut, func(page int) bool { return page < 1 }):
		return &Mistake{Key: "leave-out", Cause: errors.New("pages count from 1")}
	case min(r.Column, r.Part, r.Occurrence) < 0:
		return &Mistake{Cause: errors.New("column, part and occurrence count from 1")}
	case r.Template != "" && len(wordsOf(r.Template)) == 0:
		return &Mistake{Key: "template", Cause: errors.New("a template is the words of a table's headings, and this has none")}
	}
	return nil
}

func (r *Rule) checkMethod() *Mistake {
	method, regime := rules.Method(r.Method), rules.Regime(strings.ToUpper(r.Regime))
	if method != "" && method.Regime() == "" {
		var names []string
		for _, known := range rules.Methods() {
			names = append(names, string(known))
		}
		return notAmong("method", r.Method, names)
	}
	if _, isKnown := regimes[regime]; regime != "" && !isKnown {
		return notAmong("regime", r.Regime, []string{"fcc", "ised", "eu"})
	}
	if method != "" && regime != "" && method.Regime() != regime {
		return &Mistake{Key: "regime", Cause: fmt.Errorf("the method %s is not one of the regime %s", method, r.Regime)}
	}
	return nil
}
