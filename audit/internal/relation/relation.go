// Package relation declares each formula once: what it yields, from what, where
// it holds, which variants are accepted and which slips are known. No later
// stage knows a formula of its own.
package relation

import (
	"math"
	"slices"
	"sync"

	"rfaudit/audit/internal/catalog"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// Eval computes a relation from its inputs. All values are in base units. It returns NaN where the relation does not hold.
type Eval func(in []float64) float64

// Relation is one formula.
type Relation struct {
	Rule   catalog.ID
	Output m.Role
	Inputs []Input
	// Formula shows the working, with {0} for the first input. InDecibels is used instead for a result in dB.
	Formula, InDecibels string
	Citation            string
	Eval                Eval
	// Variants are other workings that labs use and that are not mistakes.
	Variants []Variant
	// Spread is the share by which the constants in use for it differ. A report that goes on
	// from the unrounded result does not show which it took.
	Spread float64
	// Slips are mistakes peculiar to this formula.
	Slips []Slip

	// Gathers is set when the one input stands for any number of like values.
	Gathers bool
	// Bridges is set when a report may leave the result unprinted and go straight on with it.
	// Only relations later in the catalogue are fed in this way.
	Bridges bool

	// Backward is set when it undoes another relation, and so holds only where its inputs came first.
	Backward bool
	// InOrder is set when its inputs are always printed before it.
	InOrder bool

	// Topic is what a report must speak of for the relation to be likely, if anything.
	Topic m.Topic
	// Wants are cues, and Named topics, of which a label for this relation has one, if any.
	Wants m.Cue
	Named m.Topic
	// Kind is that of the tables in which it is worked.
	Kind  m.TableKind
	Doubt m.Doubt

	// Method, Tier and Mass tell whose limit this is, for a relation that yields one.
	Method rules.Method
	// Regime is set where the regimes differ.
	Regime rules.Regime
	Tier   rules.Tier
	Mass   rules.Mass
	// Unconfirmed tells whether the figure rests on a source that could not be checked.
	Unconfirmed func(in []float64) bool

	// Written is the equation that a report works in its own way. Such a relation is in no catalogue.
	Written *m.Equation

	// Order is the position in the catalogue.
	Order int
	// Feeds has one for each input.
	Feeds []*Feed
	// Usual is the Order of the same formula for the general public's head and body.
	Usual int
}

// Input is one argument of a relation.
type Input struct {
	Roles m.Role
	// Unit is how the working shows it.
	Unit m.Unit
	// From and To bound the values that can be meant when they stand outside the row.
	From, To float64
	// Implied is the value that reports take for granted, if any.
	Implied float64
	// IsRaised is set for a power that the relation adds a tolerance to.
	IsRaised bool
	// MayBeAbove is set for an earlier measurement, which may have the row above.
	MayBeAbove bool
	// IsOfOther is set for what another radio contributes.
	IsOfOther bool
	// FromBottom is set where the bottom of a band is its strict end.
	FromBottom bool
	// Wants are cues of which its label needs one, and Shuns those that it must not have.
	Wants, Shuns m.Cue
	// Named are topics of which its label or its own formula needs one, if any.
	Named m.Topic
}

// Feed is an input with the relations that may work it out unprinted. Relations that agree in both share one.
type Feed struct {
	Input
	Bridges []*Relation
	// Order is its position among all feeds.
	Order int
}

// Variant is an accepted way to work a relation.
type Variant struct {
	// Remark says what was done. It becomes a note if Noteworthy.
	Remark     string
	Noteworthy bool
	Eval       Eval
}

// Slip is a known way to get a relation wrong.
type Slip struct {
	Cause, Text string
	Formula     string
	Eval        Eval
}

// index is the catalogue, in its order and by the role that each relation yields.
type index struct {
	all    []Relation
	feeds  []*Feed
	byRole [m.RoleCount][]*Relation
}

var catalogue = sync.OnceValue(func() *index {
	c := &index{all: slices.Concat(
		steps(), gains(), powers(), thresholds(), limits(), exclusions(), fields(), apertures(), absorption(), ratios(), allowedGains(), verifications(),
	)}
	for i := range c.all {
		r := &c.all[i]
		if r.Order = i; r.Regime == "" {
			r.Regime = r.Method.Regime()
		}
		for _, in := range r.Inputs {
			r.Feeds = append(r.Feeds, c.feed(in))
		}
		c.byRole[r.Output.Index()] = append(c.byRole[r.Output.Index()], r)
		r.Usual = slices.IndexFunc(c.all[:i+1], func(o Relation) bool {
			return o.Rule == r.Rule && o.Output == r.Output && o.Method == r.Method && slices.Equal(o.Inputs, r.Inputs)
		})
	}
	return c
})

// feed returns the feed of an input from the relations that are indexed so far.
func (c *index) feed(in Input) *Feed {
	f := &Feed{Input: in, Order: len(c.feeds)}
	for role := range in.Roles.Each {
		for _, r := range c.byRole[role.Index()] {
			if r.Bridges {
				f.Bridges = append(f.Bridges, r)
			}
		}
	}
	if i := slices.IndexFunc(c.feeds, func(o *Feed) bool { return len(o.Bridges) == len(f.Bridges) && o.Input == in }); i >= 0 {
		return c.feeds[i]
	}
	c.feeds = append(c.feeds, f)
	return f
}

// FeedCount returns how many feeds there are.
func FeedCount() int { return len(catalogue().feeds) }

// All returns the catalogue, in its order.
func All() []Relation { return catalogue().all }

// For returns the relations that yield a role, in the order of the catalogue.
func For(role m.Role) []*Relation { return catalogue().byRole[role.Index()] }

// The inputs that many relations share.
var (
	power       = Input{Roles: m.Power, Unit: m.Milliwatt}
	anyPower    = Input{Roles: m.AnyPower, Unit: m.Milliwatt}
	eirp        = Input{Roles: m.EIRP, Unit: m.Milliwatt}
	erp         = Input{Roles: m.ERP, Unit: m.Milliwatt}
	gain        = Input{Roles: m.Gain, Unit: m.Numeric}
	duty        = Input{Roles: m.Duty}
	megahertz   = Input{Roles: m.Frequency, Unit: m.Megahertz}
	lowEdge     = Input{Roles: m.Frequency, Unit: m.Megahertz, FromBottom: true}
	gigahertz   = Input{Roles: m.Frequency, Unit: m.Gigahertz}
	portable    = Input{Roles: m.Distance, Unit: m.Millimetre, To: float64(rules.StepADistance), Implied: float64(rules.MinDistance)}
	anyDistance = Input{Roles: m.Distance, Unit: m.Millimetre, To: 400, Implied: float64(rules.MinDistance)}
	mobile      = Input{Roles: m.Distance, Unit: m.Centimetre, From: 51, Implied: float64(rules.MobileDistance)}
)

func mw(v float64) rules.Milliwatts  { return rules.Milliwatts(v) }
func mm(v float64) rules.Millimetres { return rules.Millimetres(v) }
func mhz(v float64) rules.Megahertz  { return rules.Megahertz(v) }

// valid turns a figure with a range of validity into a relation's value.
func valid[T ~float64](v T, ok bool) float64 {
	if !ok {
		return math.NaN()
	}
	return float64(v)
}

func product(in []float64) float64 {
	p := 1.0
	for _, v := range in {
		p *= v
	}
	return p
}

func quotient(in []float64) float64 { return in[0] / in[1] }

func total(in []float64) float64 {
	sum := 0.0
	for _, v := range in {
		sum += v
	}
	return sum
}

func highest(in []float64) float64 { return slices.Max(in) }

func rootSumSquare(in []float64) float64 {
	squares := 0.0
	for _, v := range in {
		squares += v * v
	}
	return math.Sqrt(squares)
}

func constant(v float64) Eval { return func([]float64) float64 { return v } }

// scaled is a variant that differs from a working by a constant factor.
func scaled(remark string, factor float64, eval Eval) Variant {
	return Variant{Remark: remark, Eval: func(in []float64) float64 { return factor * eval(in) }}
}

func roundTo(v float64, decimals int) float64 {
	return math.Round(v*math.Pow10(decimals)) / math.Pow10(decimals)
}

func decibels(db float64) float64 { return rules.DB(db).Ratio() }
