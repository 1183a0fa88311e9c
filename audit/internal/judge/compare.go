package judge

import (
	"slices"

	"rfaudit/audit/internal/graph"
	m "rfaudit/internal/measure"
)

// inKeeping drops the readings of a number that do not go with what it is compared with.
func (j judge) inKeeping(n *graph.Node, readings []m.Reading) []m.Reading {
	var excluded m.Role
	switch value := j.valueHeldTo(n); {
	case j.isHeldToLimit(n):
		excluded = m.AnyLimit
	case value != nil && value.Role() == m.Sum && j.addsRatios(value):
		excluded = m.AnyLimit &^ m.RatioLimit
	case value != nil && value.Role() == m.ExclusionValue && !n.Cues.Has(m.SaysResult):
		excluded = m.AnyResult
	}
	isExcluded := func(r m.Reading) bool { return r.Role.Is(excluded) }
	if !slices.ContainsFunc(readings, isExcluded) || !slices.ContainsFunc(readings, func(r m.Reading) bool { return !isExcluded(r) }) {
		return readings
	}
	return slices.DeleteFunc(slices.Clone(readings), isExcluded)
}

// valueHeldTo returns the result that a limit is set against: in a comparison, or as the only limit of its row.
func (j judge) valueHeldTo(limit *graph.Node) (value *graph.Node) {
	if value = j.Node(limit.Against); value == nil && limit.InTable() && !limit.Bare && limit.Role().Is(m.AnyLimit) {
		for _, member := range j.Records[limit.Record].Members {
			switch n := j.Node(member.Quantity); {
			case n != limit && n.Role().Is(m.AnyLimit):
				return nil
			case n.Role().Is(m.AnyResult) && (value == nil || n.Role() == m.Sum):
				value = n
			}
		}
	}
	return value
}

func (j judge) addsRatios(sum *graph.Node) bool {
	if sum.Term != nil {
		addend := sum.Term.FindRole(m.AnyResult &^ m.Sum)
		return addend != nil && addend.Role() == m.Ratio
	}
	return sum.InTable() && sum.Unit.Dimension() == m.Scalar && !slices.ContainsFunc(j.Members(sum.Record), func(n *graph.Node) bool {
		return !n.Role().Is(m.Ratio|m.Sum|m.AnyLimit) || n.Cues.Has(m.SaysExclusion|m.SaysSAR)
	}) && len(j.Records[sum.Record].Members) > 2
}

// isHeldToLimit spots the value in "1.7 ≤ 3.0", which is no limit whatever its label says.
func (j judge) isHeldToLimit(n *graph.Node) bool {
	next := n.ID + 1
	return n.Against == m.Absent && next < len(j.Nodes) && j.Nodes[next].Against == n.ID && j.Node(next).Role().Is(m.AnyLimit)
}
