package filing

import (
	"slices"

	"rfaudit/internal/evidence"
	"rfaudit/internal/kind"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// pairing is a fact taken to be about one of the exhibit's radios.
type pairing struct {
	fact  *Fact
	radio Radio
	// isSole is set if the exhibit assesses no other.
	isSole bool
}

var radioEvidence = evidence.Declare(
	evidence.Base[pairing]("filing.pair", -1, "a fact is about a radio of the exhibit"),
	evidence.Flag("filing.pair-sole", 3.5, "the exhibit assesses no other", func(p pairing) bool { return p.isSole }),
	evidence.Flag("filing.pair-nameless", 2, "the exhibit gives the figure for the device as a whole", func(p pairing) bool {
		return p.radio.technology == 0 && len(p.radio.spans) == 0
	}),
	evidence.Flag("filing.pair-technology", 5, "both name the same technology", func(p pairing) bool { return p.fact.radio.technology&p.radio.technology != 0 }),
	evidence.Flag("filing.pair-exact", 2.5, "and no other", func(p pairing) bool { return p.radio.technology != 0 && p.fact.radio.technology == p.radio.technology }),
	evidence.Flag("filing.pair-band", 3, "both name the same cellular band", func(p pairing) bool { return p.radio.band != "" && p.radio.band == p.fact.radio.band }),
	evidence.Flag("filing.pair-near", 4, "their frequencies are in one band", func(p pairing) bool { return p.radio.isNear(p.fact.radio) }),
	evidence.Flag("filing.pair-other-technology", -14, "they name different technologies", func(p pairing) bool { return p.radio.isOtherTechnology(p.fact.radio) }),
	evidence.Flag("filing.pair-other-band", -14, "they name different cellular bands", func(p pairing) bool { return p.radio.isOtherBand(p.fact.radio) }),
	evidence.Flag("filing.pair-far", -12, "their frequencies are in different bands", func(p pairing) bool { return p.radio.isFar(p.fact.radio) }),
	evidence.Flag("filing.pair-off-band", -12, "an antenna was measured beside the band", func(p pairing) bool {
		f := p.fact.frequency
		isBeside := f.High > 2484 && f.High < 2600 || f.High < 2400 && f.High > 2300 || f.High > 928 && f.High < 1000 || f.High > 870 && f.High < 902
		return p.fact.Doc.Kind == kind.Antenna && f.Low == f.High && isBeside && p.radio.technology&cellular == 0
	}),
)

// shortfall is a claim that is lower than a fact.
type shortfall struct {
	claim *claim
	fact  *Fact
	radio Radio
	// by is the ratio of the fact to the claim, like with like as far as can be told.
	by float64
	// others are the remaining facts of the same quantity and radio.
	others []*Fact
	// mayBeBurst is set if the fact may be that of a GSM radio.
	mayBeBurst bool
}

// The piece that weighs most against a shortfall tells the reader why it is not reported.
var shortfallEvidence = evidence.Declare(
	evidence.Base[*shortfall]("filing.short", 5, "a figure that is lower than another document's is wrong"),
	evidence.Flag("filing.short-forms", -8, "one power is conducted and the other radiated, and no gain links them", (*shortfall).lacksGain),
	evidence.Flag("filing.short-form-assumed", -1.5, "the other document does not say whether its power is conducted or radiated", func(s *shortfall) bool {
		return s.fact.isFormAssumed && s.by <= max(s.claim.gain, 1)
	}),
	evidence.Flag("filing.short-eirp-too", -6, "the other document's power may be radiated, and then the exhibit's EIRP equals it", func(s *shortfall) bool {
		return s.fact.isFormAssumed && s.fact.form == conducted && isAbout(s.by, s.claim.gain)
	}),
	evidence.Flag("filing.short-average", -8, "the exhibit's power is an average, and the other may be a peak", func(s *shortfall) bool {
		return s.claim.quantity == Power && s.claim.isAverage() && !s.fact.isAverage()
	}),
	evidence.Flag("filing.short-peak", -7, "the exhibit covers the measured average power, and this may be a peak", func(s *shortfall) bool {
		return !s.fact.isAverage() && slices.ContainsFunc(s.others, (*Fact).isAverage) &&
			!slices.ContainsFunc(s.others, func(f *Fact) bool { return f.isAverage() && s.claim.excess(f) > 1 })
	}),
	evidence.Flag("filing.short-burst", -9, "the exhibit may give the average over a GSM frame, and the other document the burst", func(s *shortfall) bool {
		const slots = 8.5
		return s.mayBeBurst && s.claim.quantity == Power && s.by < slots
	}),
	evidence.Flag("filing.short-followed", 6, "the exhibit goes by the rest of that column", (*shortfall).isColumnFollowed),
	evidence.Flag("filing.short-stated", -6, "the exhibit also states a power that covers it, and may have its reason to use another", (*shortfall).isCoveredElsewhere),
	evidence.Flag("filing.short-chains", -5, "the other figure may be that of several antennas together", func(s *shortfall) bool {
		const fourChains = 4.1
		mayBeTotal := s.fact.label.has(ofChains) || s.fact.Doc.Kind == kind.Grant && s.claim.Doc.text.has(ofMIMO)
		return mayBeTotal && !s.claim.label.has(ofChains) && s.by < fourChains
	}),
	evidence.Flag("filing.short-antennas", -4, "the same document also gives a gain that agrees, so it may list several antennas or bands", func(s *shortfall) bool {
		return s.claim.quantity == Gain && slices.ContainsFunc(s.others, func(f *Fact) bool {
			isOfOtherBand := !s.fact.isNamed && f.Doc.Kind == kind.Antenna && s.claim.excess(f) <= 1
			return f.Doc == s.fact.Doc && (isAbout(f.Base(), s.claim.value) || isOfOtherBand)
		})
	}),
	evidence.Flag("filing.short-unworked", -3.5, "it is not clear which figure the exhibit goes by for this radio", func(s *shortfall) bool {
		isGuess := len(s.claim.transmitters) > 0 && s.claim.quantity == Power && s.claim.transmitters[0].Power.Doubtful
		return isGuess || s.claim.Bare || s.claim.Best().Contrary || len(s.claim.transmitters) == 0 && (s.claim.quantity == Power || !s.claim.isNamed)
	}),
	evidence.Flag("filing.short-vast", -4, "the two are so far apart that they may be different things", func(s *shortfall) bool {
		return s.by > rules.DB(15).Ratio()
	}),
)

func (f *Fact) isAverage() bool { return f.quantity == Power && f.Cues.Has(m.SaysAverage) }

func (s *shortfall) lacksGain() bool {
	if s.claim.quantity != Power || (s.claim.form == conducted) == (s.fact.form == conducted) {
		return false
	}
	isCopied := s.claim.isFormAssumed && s.isColumnFollowed()
	return s.claim.gain == 0 && !isCopied
}

// isCoveredElsewhere looks for a higher power of the same radio in the exhibit. If that is the one to use, the exhibit's own audit says so.
func (s *shortfall) isCoveredElsewhere() bool {
	return s.claim.quantity == Power && slices.ContainsFunc(s.claim.Doc.believed(Power), func(f *Fact) bool {
		isOwn := f.radio.mayBe(s.radio) && (f.isNamed || isAbout(f.Base(), s.fact.Base()))
		isLater := f.IsDerived() && !f.IsRepeat() && f.Working.Rests.Is(m.Gain)
		return isOwn && !isLater && !f.Background && f.form == s.fact.form && (&claim{Fact: f, value: f.Base()}).excess(s.fact) <= 1
	})
}

// isColumnFollowed tells whether the claim covers the other values in the fact's column or table, and closely.
func (s *shortfall) isColumnFollowed() bool {
	const within = 0.6
	highest := 0.0
	for _, f := range s.others {
		if f.Doc == s.fact.Doc && f.InTable() && f.Table == s.fact.Table && f.Cues == s.fact.Cues && f.Base() != s.fact.Base() {
			highest = max(highest, s.claim.excess(f))
		}
	}
	return s.claim.quantity == Power && highest > within && highest <= 1
}
