package evidence

import (
	"cmp"
	"math"
	"slices"
)

// Decision is how a number is read, and why. It marshals to the JSON of "extract --why".
type Decision struct {
	Outcome string  `json:"outcome"`
	Chance  float64 `json:"chance"`
	// Readings are the best one and its runner-up.
	Readings []Reading `json:"readings"`
}

// Reading is one way to read a number, with its evidence.
type Reading struct {
	As       string   `json:"as"`
	Bits     Bits     `json:"bits"`
	Evidence []Reason `json:"evidence"`
}

// Reason is what one piece of evidence adds to a reading.
type Reason struct {
	Name string `json:"name"`
	Says string `json:"says"`
	Bits Bits   `json:"bits"`
}

// Reading sums some amounts of evidence piece by piece, the weightiest first.
func (w Weights) Reading(as string, amounts []Amount) Reading {
	r := Reading{As: as, Bits: w.Sum(amounts).rounded()}
	for _, a := range amounts {
		piece := declared[a.Piece]
		i := slices.IndexFunc(r.Evidence, func(known Reason) bool { return known.Name == piece.Name })
		if i < 0 {
			i, r.Evidence = len(r.Evidence), append(r.Evidence, Reason{Name: piece.Name, Says: piece.Says})
		}
		r.Evidence[i].Bits = (r.Evidence[i].Bits + w[a.Piece]*Bits(a.Of)).rounded()
	}
	slices.SortStableFunc(r.Evidence, func(a, b Reason) int { return cmp.Compare(max(b.Bits, -b.Bits), max(a.Bits, -a.Bits)) })
	return r
}

func (b Bits) rounded() Bits { return Bits(math.Round(float64(b)*100) / 100) }
