package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Source is a transmitter's primary inputs.
type Source struct {
	Frequency Megahertz
	// Power is the highest conducted power, tune-up tolerance included.
	// Where only the EIRP is known, give that and no Gain.
	Power Milliwatts
	// Gain is the antenna gain in dBi, less any cable loss.
	Gain DB
	// Duty is the share of time spent transmitting, up to 1. Zero stands for 1.
	Duty     float64
	Distance Millimetres
	// Tier is ignored by the methods that have one threshold for everybody.
	Tier Tier
	Mass Mass

	// Diameter is that of a dish antenna, if it is one.
	Diameter Millimetres
	// What was measured can stand in for Power, under the methods that judge a measurement.
	MeasuredSAR WattsPerKg
	// Scaling raises MeasuredSAR to the highest power and duty cycle. Zero stands for 1.
	Scaling   float64
	MeasuredE VoltsPerMetre
	MeasuredH AmpsPerMetre
}

func (s Source) isMeasured() bool { return s.MeasuredSAR != 0 || s.MeasuredE != 0 || s.MeasuredH != 0 }

// AveragePower returns the time-averaged conducted power.
func (s Source) AveragePower() Milliwatts {
	if s.Duty == 0 {
		return s.Power
	}
	return s.Power * Milliwatts(s.Duty)
}

// EIRP returns the time-averaged isotropic radiated power.
func (s Source) EIRP() Milliwatts { return s.AveragePower().Plus(s.Gain) }

// Validate tells why no method can evaluate s, or returns nil.
func (s Source) Validate() error {
	switch {
	case !positive(s.Frequency):
		return errors.New("the frequency must be above zero and finite")
	case slices.ContainsFunc([]float64{float64(s.Diameter), float64(s.MeasuredSAR), s.Scaling, float64(s.MeasuredE), float64(s.MeasuredH)}, isAmiss):
		return errors.New("a diameter or a measured value must be finite and not negative")
	case !positive(s.Power) && (s.Power != 0 || !s.isMeasured()):
		return errors.New("the power must be above zero and finite")
	case !(s.Duty >= 0 && s.Duty <= 1):
		return errors.New("the duty cycle must lie between 0 and 100 %")
	case !positive(s.Gain.Ratio()) || s.Power != 0 && !positive(s.EIRP()):
		return errors.New("the gain is out of range")
	case s.Distance != 0 && !positive(s.Distance):
		return errors.New("the distance must be finite and not negative")
	default:
		return nil
	}
}

func positive[T ~float64](x T) bool { return x > 0 && x <= math.MaxFloat64 }

func isAmiss(optional float64) bool { return optional != 0 && !positive(optional) }

// Evaluation is the outcome of one method for one source.
type Evaluation struct {
	Method Method
	// Value and Limit are in Unit, which is empty for the exclusion value of step a).
	Value, Limit float64
	Unit         string
	// Margin is how far the power may rise before the limit is reached, and is negative when
	// it is exceeded. It ignores the rounding of step a), unless that decides the outcome.
	Margin DB
	// Passes is true up to and including the limit. Failing an exclusion or exemption means
	// that the source needs a fuller evaluation, not that it exceeds an exposure limit.
	Passes bool
	// Working is the calculation on one line, with the numbers put in.
	Working  string
	Citation string
	// Unconfirmed is set when the limit, or the way to apply it, is unconfirmed as in Limit.
	Unconfirmed bool
}

// Evaluate judges a source as the method prescribes.
// The error tells why the method does not apply, in words fit for a reader.
func Evaluate(m Method, s Source) (Evaluation, error) {
	def := m.definition()
	if def.evaluate == nil {
		return Evaluation{}, fmt.Errorf("unknown method %q", m)
	}
	if err := s.Validate(); err != nil {
		return Evaluation{}, err
	}
	if s.Power == 0 && !m.JudgesMeasurement() {
		return Evaluation{}, errors.New("needs a power")
	}
	e, err := def.evaluate(s)
	if err != nil {
		return Evaluation{}, err
	}
	if !positive(e.Margin.Ratio()) {
		return Evaluation{}, errors.New("the inputs are too large or too small to compute with")
	}
	e.Method = m
	if e.Citation == "" {
		e.Citation = def.citation
	}
	return e, nil
}

// compare judges a value that grows in step with power. The two texts show how the value
// and the limit come about; each ends where its number is to follow.
func compare[T ~float64](valueText string, value T, limitText string, limit T, unit string) Evaluation {
	e := Evaluation{Value: float64(value), Limit: float64(limit), Unit: unit, Margin: Margin(value, limit)}
	e.Passes = value <= limit*(1+slack)
	if e.Passes {
		e.Margin = max(e.Margin, 0)
	}
	e.Working = fmt.Sprintf("%s%s %s %s %s%s %s",
		valueText, figure(value), unit, relation(e.Passes), limitText, figure(limit), unit)
	return e
}
