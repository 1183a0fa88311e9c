package worksheet

import (
	"slices"

	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
)

// Calculates tells whether the document works out an exposure: a result of one of the methods,
// or a threshold that a power of the device is held to.
func (s *Sheet) Calculates() bool {
	return slices.ContainsFunc(s.Transmitters, func(t Transmitter) bool {
		isCited := s.Topics.Has(m.Exposure)
		if t.Site.Role().Is(m.AnyPower) {
			// With the threshold in a quoted table, it takes a highest power, a distance and a frequency to make a calculation.
			isSetOut := t.Site.Section.Topics.Has(m.OnSARExclusion|m.OnPth) && t.Distance.From != nil && t.Frequency.From != nil && t.Site.Cues.Has(m.SaysMaximum)
			return isCited && (t.Limit != nil && !t.Limit.Quoted || isSetOut)
		}
		return t.Site.IsDerived() && (isCited || !t.Site.Bare && t.Site.Working.Rests.Is(m.AnyPower) && t.Site.Working.Relation.Written == nil)
	})
}

// IsToBeAudited tells whether the document has a calculation, or is one on exposure and has numbers of its own device.
// Any other has no checks, whatever its numbers happen to fit.
func (s *Sheet) IsToBeAudited() bool {
	isOwn := func(e Entry) bool {
		isLabelled := !e.Quoted && !e.Bare && e.State >= Input && e.Role().Is(m.AnyPower|m.FieldStrength|m.AnyResult)
		return isLabelled || e.State >= Unchecked && (e.InTable() || !e.Role().Is(m.AnyLimit))
	}
	isPowerInDoubt := func(e Entry) bool { // it would have been held to a threshold, had it been certain
		return e.State == Unchecked && e.Suspect && e.Role().Is(m.AnyPower) && e.Cues.Has(m.SaysMaximum) && e.Section.Topics.Has(m.OnSARExclusion|m.OnPth)
	}
	isCombinedGain := func(e Entry) bool { return e.Role() == m.Gain && e.IsDerived() && len(e.Working.Args) > 1 }
	isOnExposure := s.Kind.IsOnExposure() && (s.Topics.Has(m.Exposure|m.OnCharger) || s.Cues.Has(m.SaysSAR|m.SaysDensity|m.SaysMPE|m.SaysExclusion|m.SaysEIRP|m.SaysERP|m.SaysLimit))
	isOnSafeDistances := s.Cues.Has(m.SaysSafe) && s.Cues.Has(m.SaysGain|m.SaysDensity|m.SaysDistance)
	isOnExposure = isOnExposure || s.Kind == kind.Other && s.isExcerpt() && (isOnSafeDistances || s.Topics.Has(m.OnSAR))
	return s.Calculates() || s.Method != "" || slices.ContainsFunc(s.Entries, isPowerInDoubt) ||
		isOnExposure && (slices.ContainsFunc(s.Entries, isOwn) || len(s.Pictures)+len(s.Figures) > 0) ||
		s.Topics.Has(m.OnDirectionalGain) && s.isExcerpt() && slices.ContainsFunc(s.Entries, isCombinedGain)
}

// isExcerpt tells whether the document is a page or two of text.
func (s *Sheet) isExcerpt() bool {
	const longest = 6000
	return len(s.Sample.Text) < longest
}

// DocumentKind returns the document's kind. A letter or an excerpt that works out an exposure is an exhibit on it.
func (s *Sheet) DocumentKind() kind.Kind {
	if !s.Kind.IsOnExposure() && (s.Kind == kind.Letter || s.Kind == kind.Other || s.isExcerpt()) && s.Calculates() {
		return kind.Exposure
	}
	return s.Kind
}
