package measure

import "strings"

// String shows a quantity as printed and what it is taken for: "2.51 mW: power".
func (q *Quantity) String() string {
	var roles []string
	for _, r := range q.Readings {
		if r.Contrary || r.Doubt > q.Readings[0].Doubt {
			continue
		}
		name := r.Role.String()
		if r.Unit != q.Unit && r.Unit.String() != "" {
			name += " in " + r.Unit.String()
		}
		roles = append(roles, name)
	}
	if q.Bare || len(roles) == 0 {
		roles = []string{"unlabelled"}
	}
	return strings.TrimSpace(q.Printed+" "+q.Unit.String()) + ": " + strings.Join(roles, " or ")
}
