package worksheet

import (
	"strings"

	m "rfaudit/internal/measure"
	"rfaudit/rules"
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
	case m.ReferencePower:
		return "reference threshold"
	case m.Extent:
		return "extent of the region"
	case m.Root:
		return "square root"
	default:
		return strings.ReplaceAll(role.String(), "-", " ")
	}
}

// Name says what the entry is, for a message.
func (e *Entry) Name() string {
	switch r := e.Best(); {
	case r.Role == m.Gain && r.Unit == m.Numeric:
		return "numeric gain"
	case r.Role == m.Power && e.Cues.Has(m.SaysTuneUp):
		return "tune-up power"
	case r.Role == m.SAR && e.Cues.Has(m.SaysEstimated):
		return "estimated SAR"
	case r.Role == 0 || e.Bare && !e.IsDerived():
		return "number"
	default:
		return RoleName(r.Role)
	}
}

// CueOf returns the cue by which a report names a regulator.
func CueOf(r rules.Regime) m.Cue {
	switch r {
	case rules.FCC:
		return m.SaysFCC
	case rules.ISED:
		return m.SaysISED
	case rules.EU:
		return m.SaysEU
	default:
		return 0
	}
}
