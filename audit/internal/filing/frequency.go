package filing

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
	"rfaudit/internal/kind"
	"rfaudit/rules"
)

// traceRanges holds the frequency ranges that the exhibits state against those that are tested or granted.
func (c *comparer) traceRanges() {
	var stated []*Fact
	for _, d := range c.exhibits {
		stated = append(stated, slices.DeleteFunc(d.believed(Frequency), func(f *Fact) bool { return f.Low == f.Value })...)
	}
	type pair struct {
		stated *Fact
		source *Document
		state  ws.State
	}
	checked, reported := map[pair]bool{}, map[*Fact]bool{}
	for _, f := range c.sources(Frequency) {
		near := slices.DeleteFunc(slices.Clone(stated), func(s *Fact) bool { return !s.radio.mayBe(f.radio) || !s.span().isNear(f.span()) })
		if len(near) == 0 || f.Doc.Kind == kind.Antenna {
			continue
		}
		slices.SortStableFunc(near, func(a, b *Fact) int { return cmp.Compare(a.offset(f), b.offset(f)) })
		check, own := Check{State: ws.Verified, Quantity: Frequency, Source: f.place()}, near[0]
		switch i := slices.IndexFunc(near, func(s *Fact) bool { return covers(s.frequency, f) }); {
		case i >= 0:
			own = near[i]
		case c.statesEdgesOf(f):
		case own.span().apart(f.span()) > 1: // another band, or the one for reception
			continue
		case f.weight.Chance()*own.weight.Chance() < sure || f.Doc.isForeign || f.isAllocation():
			check.State, check.Reason = ws.Unchecked, "the ranges differ, but the other may be that of a whole band or of a module"
		default:
			check.State = ws.Mismatch
		}
		radio := own.radio.within(f.radio)
		radio.band = cmp.Or(radio.band, f.radio.band)
		radio = c.radioLike(radio)
		check.Stated, check.Radio = own.place(), radio.String()
		if key := (pair{own, f.Doc, check.State}); !checked[key] {
			checked[key] = true
			c.keep(radio, &check)
		}
		if check.State == ws.Mismatch && !reported[own] {
			reported[own] = true
			c.reportRange(check, radio, f)
		}
	}
}

// offset tells how far the edges of two ranges are apart.
func (f *Fact) offset(o *Fact) float64 {
	return math.Abs(float64(f.frequency.Low-o.frequency.Low)) + math.Abs(float64(f.frequency.High-o.frequency.High))
}

func (f *Fact) span() Radio { return Radio{spans: []rules.Range{f.frequency}} }

func (f *Fact) isAllocation() bool { return slices.Contains(allocations, f.frequency) }

// covers allows for one document giving the edges of a band, and the other the centres of its outer channels.
func covers(r rules.Range, f *Fact) bool {
	const halfCellularChannel = 10
	slack := f.frequency.High * 0.0015
	if f.radio.technology&cellular != 0 {
		slack = halfCellularChannel
	}
	return r.Low-slack <= f.frequency.Low && f.frequency.High <= r.High+slack
}

// statesEdgesOf tells whether the exhibits reach both ends of a range, be it in several parts or as single channels.
func (c *comparer) statesEdgesOf(f *Fact) bool {
	reach := rules.Range{Low: f.frequency.High, High: f.frequency.Low}
	for _, d := range c.exhibits {
		for _, s := range d.facts {
			if s.frequency.High > 0 && s.frequency.High < 1.25*s.frequency.Low && s.span().isNear(f.span()) && !s.radio.isOtherTechnology(f.radio) && !s.Quoted {
				reach = rules.Range{Low: min(reach.Low, s.frequency.Low), High: max(reach.High, s.frequency.High)}
			}
		}
	}
	return covers(reach, f)
}

// radioLike returns the one assessed radio that another may be, or else that other.
func (c *comparer) radioLike(r Radio) Radio {
	like := slices.DeleteFunc(slices.Clone(c.radios), func(a *assessed) bool { return !a.mayBe(r) })
	if len(like) == 1 {
		return like[0].Radio
	}
	return r
}

func (c *comparer) reportRange(check Check, radio Radio, source *Fact) {
	f := &Finding{Check: check, Rule: catalog.FilingFrequency, Severity: catalog.Warning}
	f.Message = fmt.Sprintf("%s is said to send at %s, which does not cover %s (%s)", check.Radio, check.Stated.Text, check.Source.Text, check.Source.where())
	var transmitters []*ws.Transmitter
	for _, a := range c.radios {
		if a.power != nil && a.isSame(radio) {
			transmitters = append(transmitters, a.power.transmitters...)
		}
	}
	f.reassess(transmitters, func(s *rules.Source) {
		if s.Frequency = source.frequency.High; source.frequency.Low < 1500 && s.Distance >= 200 { // there the limit falls with the frequency
			s.Frequency = source.frequency.Low
		}
	})
	c.report(f)
}
