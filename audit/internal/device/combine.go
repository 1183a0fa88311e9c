package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
)

// combine finds the transmitters behind each of the report's sums, and those that it says transmit together.
func (a *assembler) combine() {
	at := map[*ws.Entry][]int{}
	for i := range a.Transmitters {
		site := a.Transmitters[i].Site
		at[site] = append(at[site], i)
		if origin := site.Origin(); origin != site {
			at[origin] = append(at[origin], i)
		}
	}
	for id := range a.Entries {
		e := a.At(id)
		if !e.IsDerived() || e.Working.Relation == nil || !e.Role().Is(m.Sum|m.SPLSR) && !isWrittenSum(e) && !slices.Contains(a.addedPowers, e) || e.Step >= 1 && !e.Cues.Has(m.SaysSum) {
			continue
		}
		c := ws.Combination{Site: e, Members: a.membersOf(e.Working, at), Apart: a.spacing()}
		if apart := e.Working.Find(m.PeakSeparation | m.Distance); e.Role() == m.SPLSR && len(e.Working.Args) > 0 && apart != nil {
			c.Apart = givenAs(e.Working.Args[len(e.Working.Args)-1])
		}
		a.Combinations = append(a.Combinations, c)
	}
	for _, group := range a.Together {
		a.combineNamed(group.Radios)
	}
}

// isWrittenSum spots an equation that adds results, whatever its label calls it.
func isWrittenSum(e *ws.Entry) bool {
	results := 0
	for _, arg := range e.Working.Args {
		if arg.Entry != nil && arg.Entry.IsDerived() && arg.Role().Is(m.AnyResult) {
			results++
		}
	}
	r := e.Working.Relation
	return r != nil && r.Written != nil && (results > 1 || r.Written.AddsRatios)
}

// membersOf returns the transmitter behind each term of a sum, or nil unless every term has one.
func (a *assembler) membersOf(sum *ws.Term, at map[*ws.Entry][]int) (members []int) {
	for _, arg := range sum.Args {
		switch role := arg.Role(); {
		case role == m.Sum && arg.Entry != nil && arg.Entry.Relation() != nil:
			members = append(members, a.membersOf(arg.Entry.Origin().Working, at)...)
		case role.Is(m.AnyLimit|m.Distance|m.PeakSeparation) || arg.Entry != nil && sum.Relation.Written != nil && !arg.Entry.IsDerived() && arg.Entry.Step >= 0.1:
		default:
			member := a.behind(arg, at)
			if member < 0 {
				return nil
			}
			members = append(members, a.untaken(member, members))
		}
	}
	return members
}

// untaken returns a member or, if a sum has it already, another transmitter whose result has the same digits.
func (a *assembler) untaken(member int, taken []int) int {
	own := &a.Transmitters[member]
	for i := 0; i < len(a.Transmitters) && slices.Contains(taken, member); i++ {
		if t := &a.Transmitters[i]; t.Method == own.Method && t.Site.Value == own.Site.Value && !slices.Contains(taken, i) {
			return i
		}
	}
	return member
}

// behind returns the first transmitter that a term rests on, by preference the one whose limit it takes too, or -1.
func (a *assembler) behind(t *ws.Term, at map[*ws.Entry][]int) int {
	var found []int
	var limits []*ws.Entry
	t.Trace(func(part *ws.Term) bool {
		if part.Entry != nil && part.Role().Is(m.AnyLimit) {
			limits = append(limits, part.Entry)
		} else if found == nil {
			found = at[part.Entry]
		}
		return true
	})
	if i := slices.IndexFunc(found, func(i int) bool { return slices.Contains(limits, a.Transmitters[i].Limit) }); i >= 0 {
		return found[i]
	}
	if found == nil {
		return -1
	}
	return found[0]
}

func (a *assembler) spacing() ws.Given {
	if a.apart == nil {
		return ws.Given{Doubtful: true}
	}
	return givenAs(a.apart.AsTerm())
}

// combineNamed adds a combination for radios that are said to transmit together, unless the report works its own sums.
// Its members are all of their transmitters, of which the worst of each radio counts.
func (a *assembler) combineNamed(radios m.Radio) {
	var members []int
	var named, summed m.Radio
	for i := range a.Transmitters {
		if kinds := a.Transmitters[i].Site.Radio.Kinds; kinds&radios != 0 && kinds&(kinds-1) == 0 {
			members, named = append(members, i), named|kinds
		}
	}
	for _, c := range a.Combinations {
		for _, i := range c.Members {
			summed |= a.Transmitters[i].Site.Radio.Kinds
		}
	}
	if named&(named-1) != 0 && named&^summed != 0 {
		a.Combinations = append(a.Combinations, ws.Combination{Members: members, Apart: a.spacing()})
	}
}
