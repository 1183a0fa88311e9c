package object

import "rfaudit/extract/internal/limit"

// ErrEffort ends a reading that has used up its allowance of steps.
const ErrEffort = limit.Error("reading takes more effort than was allowed")

// Allowance bounds the work on one file.
type Allowance struct {
	Inflated int64 // bytes that its streams may hold in all
	// Steps bound both time and memory. A step is a token or a glyph, or work of about that size.
	Steps int64
}

// bytesPerStep is how many bytes can be parsed or inflated for one step.
const bytesPerStep = 16

// Meter counts work against an allowance.
type Meter struct {
	left        Allowance
	maxInflated int64
}

// Spend counts steps. When there are none left it panics, as a Value does for damage.
func (m *Meter) Spend(steps int) {
	if m.left.Steps -= int64(steps); m.left.Steps < 0 {
		panic(ErrEffort)
	}
}

// Refusal returns an error once the allowance is used up. It outranks whatever error that has caused.
func (m *Meter) Refusal() error {
	switch {
	case m.left.Inflated < 0:
		return limit.Inflated(m.maxInflated)
	case m.left.Steps < 0:
		return ErrEffort
	}
	return nil
}
