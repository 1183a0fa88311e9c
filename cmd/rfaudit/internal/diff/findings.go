package diff

import (
	"slices"

	"rfaudit/audit"
	"rfaudit/extract"
)

// Fate is what became of a finding.
type Fate string

// The fates. A finding that is merely gone is not Mended: its value may no longer be checked.
const (
	New         Fate = "New"
	Remaining   Fate = "Remaining"
	Unconfirmed Fate = "To check by hand"
	Mended      Fate = "Mended"
)

// Group is the findings of one fate.
type Group struct {
	Fate     Fate
	Findings []Finding
}

// Finding is as the revision has it or, if it is gone, as it was.
type Finding struct {
	*audit.Finding
	Place  string
	Remark string // how it was before, or how the value stands now
}

func compareFindings(before, after revision) []Group {
	byFate := map[Fate][]Finding{}
	add := func(fate Fate, in revision, f *audit.Finding, remark string) {
		byFate[fate] = append(byFate[fate], Finding{f, in.names.Name(f.Location).String(), remark})
	}
	successors := successorsOfChecks(before, after)
	partners := pair(before.findingKeys(successors), after.findingKeys(after.checksBySpan()))
	for i, j := range partners {
		was := &before.Findings[i]
		switch {
		case j == none:
			fate, remark := fateOfGone(was, successors, before, after)
			add(fate, before, was, remark)
		case was.Message == after.Findings[j].Message:
			add(Remaining, after, &after.Findings[j], "")
		default:
			add(Remaining, after, &after.Findings[j], "before: "+was.Message)
		}
	}
	for _, j := range single(partners, len(after.Findings)) {
		add(New, after, &after.Findings[j], "")
	}
	var groups []Group
	for _, fate := range []Fate{New, Remaining, Unconfirmed, Mended} {
		if len(byFate[fate]) > 0 {
			groups = append(groups, Group{fate, byFate[fate]})
		}
	}
	return groups
}

// revisedChecks leads from the place of a check to that check in the revision, or to nil if it has none there.
type revisedChecks map[extract.Span]*audit.Check

func (r revision) checksBySpan() revisedChecks {
	checks := revisedChecks{}
	for i := range r.Checks {
		checks[r.Checks[i].Location.Span] = &r.Checks[i]
	}
	return checks
}

func successorsOfChecks(before, after revision) revisedChecks {
	keys := func(r revision) (all [][]string) {
		for i := range r.Checks {
			all = append(all, r.keysAt(r.Checks[i].Location, ""))
		}
		return all
	}
	successors := revisedChecks{}
	for i, j := range pair(keys(before), keys(after)) {
		span := before.Checks[i].Location.Span
		if successors[span] = nil; j != none {
			successors[span] = &after.Checks[j]
		}
	}
	return successors
}

// findingKeys knows a finding on a checked value by that value in the revision, since
// the checks tell rows of one name apart. It knows any other by its rule and place.
func (r revision) findingKeys(checks revisedChecks) (all [][]string) {
	for i := range r.Findings {
		f := &r.Findings[i]
		keys := r.keysAt(f.Location, f.Rule)
		var value, valueAndRule string
		if c := checks[f.Location.Span]; c != nil {
			value, valueAndRule = spanKey(c.Location.Span), spanKey(c.Location.Span)+f.Rule
			clear(keys)
		}
		all = append(all, slices.Concat([]string{valueAndRule, value}, keys, []string{f.Rule + f.Message}))
	}
	return all
}

func fateOfGone(f *audit.Finding, successors revisedChecks, before, after revision) (Fate, string) {
	now, wasChecked := successors[f.Location.Span]
	switch {
	case now != nil && now.Status == audit.Verified:
		return Mended, "now " + now.Printed + ", which is verified"
	case now != nil && now.Status == audit.Unchecked:
		return Unconfirmed, "now " + now.Printed + ", which could not be checked: " + now.Reason
	case now != nil:
		return Unconfirmed, "now " + now.Printed + ", which does not follow from its inputs"
	case wasChecked:
		return Unconfirmed, "this value was not found in the revision"
	case after.Count(audit.Verified) == 0 || after.leftOut() > before.leftOut():
		return Unconfirmed, "less of the revision could be checked"
	}
	return Mended, ""
}

func (r revision) leftOut() int { return r.Count(audit.Unchecked) + len(r.Gaps) }
