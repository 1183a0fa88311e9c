package reportgen

import (
	"math"
	"slices"
)

// Input is a fact that a report can leave out, in all its units and steps.
type Input string

// The inputs that can be hidden.
const (
	Power     Input = "power"
	Gain      Input = "gain"
	Frequency Input = "frequency"
	Distance  Input = "distance"
)

func (in Input) covers(f *figure) bool {
	return slices.Contains(map[Input][]role{
		Power:     {measured, target, tolerance, maxPower, roundedPower, averagePower, eirp, erp, greaterPower, fieldReading, sourcePower},
		Gain:      {gain},
		Frequency: {frequency},
		Distance:  {distance},
	}[in], f.role)
}

// hide withholds an input without which some printed result or limit cannot be checked.
// A conversion does not count: without its source it reads as an input itself.
func (s *sheet) hide(seed uint64) (Input, bool) {
	for _, in := range shuffled(newDice(seed, hidingStream), []Input{Power, Gain, Frequency, Distance}) {
		needed := slices.ContainsFunc(s.figures, func(f *figure) bool {
			return (f.kind == Result || f.kind == Limit) && f.formula.op != opLookUp && f.formula.reads(in.covers)
		})
		if !needed || s.implies(in) {
			continue
		}
		for _, f := range s.figures {
			if in.covers(f) {
				f.shown, f.withheld = false, true
			}
		}
		return in, true
	}
	return "", false
}

// implies tells whether a reviewer could supply the input unasked.
func (s *sheet) implies(in Input) bool {
	f := s.facts
	switch in {
	case Gain:
		return slices.ContainsFunc(f.Radios, func(r Radio) bool { return math.Abs(r.GainDBi) < 1 })
	case Frequency:
		return f.WholeBand || slices.Contains(f.Methods, StepC) // the radio's name gives it away
	case Distance:
		return f.DistanceMM == 5 || f.DistanceMM == 200
	default:
		return false
	}
}
