package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"rfaudit/internal/reportgen"
	"rfaudit/internal/reportgen/trial"
)

// restyled is the fault of findings that change with the style.
const restyled trial.Fault = "restyled"

// The reports of a round.
const (
	correctName  = "correct"
	mistakeName  = "mistake"
	restyledName = "restyled"
	hiddenName   = "hidden"
)

// round holds the audits for one seed.
type round struct {
	seed     uint64
	attempts []attempt
}

type attempt struct {
	trial.Trial
	name     string
	failures []trial.Failure
}

func (o options) play(ctx context.Context, seed uint64) (round, error) {
	spec := reportgen.Random(seed)
	if o.method != "" {
		spec = reportgen.Random(seed, o.method)
	}
	r := round{seed: seed}
	for _, variant := range []struct {
		name      string
		flaw      reportgen.Flaw
		styleSeed uint64
	}{
		{correctName, reportgen.Correct, seed},
		{hiddenName, reportgen.HiddenInput, seed},
		{mistakeName, reportgen.OneMistake, seed},
		{restyledName, reportgen.OneMistake, ^seed},
	} {
		spec.Flaw, spec.Style = variant.flaw, reportgen.RandomStyle(variant.styleSeed)
		spec.Style.Form, spec.Style.Layout = cmp.Or(o.form, spec.Style.Form), cmp.Or(o.layout, spec.Style.Layout)
		t, err := trial.Run(ctx, spec)
		if errors.Is(err, reportgen.ErrNoRoom) {
			continue
		}
		if err != nil {
			return r, fmt.Errorf("seed %d: %w", seed, err)
		}
		a := attempt{t, variant.name, t.Failures()}
		if a.name == restyledName {
			a.failures = difference(r.attempts[len(r.attempts)-1].Findings(), t.Findings())
		}
		r.attempts = append(r.attempts, a)
	}
	return r, nil
}

func difference(before, after []string) []trial.Failure {
	if slices.Equal(before, after) {
		return nil
	}
	return []trial.Failure{{Fault: restyled, Subject: "findings", Detail: fmt.Sprintf("%q became %q", before, after)}}
}

// features names the groups in which an attempt is counted.
func (a attempt) features() []string {
	features := []string{"form:" + string(a.Spec.Style.Form), "layout:" + string(a.Spec.Style.Layout), "rounding:" + string(a.Spec.Habits.Rounding)}
	for _, m := range a.Spec.Facts.Methods {
		features = append(features, "method:"+string(m))
	}
	for _, trait := range a.Spec.Style.Traits() {
		features = append(features, "style:"+trait)
	}
	return features
}

func (a attempt) count(fault trial.Fault) int {
	n := 0
	for _, f := range a.failures {
		if f.Fault == fault {
			n++
		}
	}
	return n
}
