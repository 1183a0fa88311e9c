package filing

import (
	"cmp"

	"rfaudit/audit/internal/verdict"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/rules"
)

// reassess says whether some transmitters still pass once the other document's figure is put in.
func (f *Finding) reassess(transmitters []*ws.Transmitter, change func(*rules.Source)) {
	var worst *rules.Evaluation
	for _, t := range transmitters {
		source := verdict.SourceOf(t)
		before, err := rules.Evaluate(t.Method, source)
		if err != nil || !before.Passes {
			continue
		}
		change(&source)
		after, err := rules.Evaluate(t.Method, source)
		if err != nil {
			f.VerdictText = "With " + f.Source.Text + " the conclusion is open, since the exhibit's method cannot be used (" + err.Error() + ")."
			return
		}
		if worst == nil || after.Margin < worst.Margin {
			worst = &after
		}
	}
	switch {
	case len(transmitters) == 0:
		f.VerdictText = "No result of the exhibit was found to rest on this figure."
	case worst == nil:
		f.VerdictText = "Whether the conclusion survives could not be worked out."
	case worst.Passes:
		f.Working, f.VerdictText = worst.Working, "With "+f.Source.Text+" this radio, taken alone, still passes."
	default:
		f.Working, f.VerdictText, f.ChangesVerdict = worst.Working, "With "+f.Source.Text+" this radio no longer passes.", true
	}
}

// raise multiplies a source's power or gain.
func raise(s *rules.Source, q Quantity, ratio float64) {
	switch {
	case q == Gain:
		s.Gain += rules.Decibels(ratio)
	case s.MeasuredSAR != 0:
		s.Scaling = cmp.Or(s.Scaling, 1) * ratio
	default:
		s.Power *= rules.Milliwatts(ratio)
	}
}
