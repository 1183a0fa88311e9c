package graph

import (
	"strings"

	"rfaudit/audit/internal/relation"
	m "rfaudit/internal/measure"
)

// RoleName returns the first of some roles as an engineer would say it.
func RoleName(roles m.Role) string {
	switch role := roles & -roles; role {
	case m.Gain:
		return "antenna gain"
	case m.EIRP, m.ERP, m.SAR, m.SPLSR:
		return strings.ToUpper(role.String())
	case m.PowerLimit:
		return "power threshold"
	case m.ExclusionLimit:
		return "exclusion threshold"
	case m.DensityLimit:
		return "power density limit"
	case m.SARLimit:
		return "SAR limit"
	case m.SPLSRLimit:
		return "SPLSR limit"
	case m.NearField:
		return "λ/2π"
	case m.Root:
		return "square root"
	default:
		return strings.ReplaceAll(role.String(), "-", " ")
	}
}

// Name says what the node is, for a message.
func (n *Node) Name() string {
	switch r := n.Best(); {
	case r.Role == m.Gain && r.Unit == m.Numeric:
		return "numeric gain"
	case r.Role == m.Power && n.Cues.Has(m.SaysTuneUp):
		return "tune-up power"
	case r.Role == m.SAR && n.Cues.Has(m.SaysEstimated):
		return "estimated SAR"
	case r.Role == 0 || n.Bare && n.Reading.Role == 0:
		return "number"
	default:
		return RoleName(r.Role)
	}
}

// Relation returns the formula behind the node, or nil if it only restates another.
func (n *Node) Relation() *relation.Relation {
	if t := n.Working(); t != nil {
		return t.Relation
	}
	return nil
}

// Working returns the node's calculation in terms of a known relation, where there is one.
func (n *Node) Working() *Term {
	if n.Model != nil {
		return n.Model
	}
	return n.Term
}
