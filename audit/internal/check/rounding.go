package check

import (
	"fmt"
	"math"

	"rfaudit/audit/internal/catalog"
	ws "rfaudit/audit/internal/worksheet"
)

// roundings notes the numbers that are right only by a shortcut.
func (r *Result) roundings() {
	reported := map[column]*Finding{}
	r.each(ws.Verified, func(e *ws.Entry) {
		t := e.Working
		remark := func(rule catalog.ID, says string) {
			f := recomputed(e, t)
			f.Rule, f.Severity, f.Message = rule, catalog.Note, fmt.Sprintf("%s %s %s %s", e.Name(), e.Stated(), says, e.Like(f.Recomputed))
			r.once(reported, says, f)
		}
		isLastDigit := math.Abs(e.Value-e.AsPrinted(e.Reading, t.Value)) < e.Step
		switch v := t.Variant; {
		case v != nil && v.Noteworthy:
			plain := *t
			plain.Variant, plain.Value = nil, t.Relation.Eval(t.Inputs())
			t = &plain
			remark(catalog.EarlyRounding, "was worked "+v.Remark+"; without that it is")
		case e.Fit == ws.RoundedTwice && !e.IsRepeat():
			remark(catalog.EarlyRounding, "seems to have been rounded twice; its inputs give")
		case e.Fit != ws.Near:
		case isLastDigit && e.IsCautious(e.Reading, t.Value):
			remark(catalog.LastDigit, "was rounded to the safe side; its inputs give")
		default:
			remark(catalog.EarlyRounding, "seems to rest on a rounded constant or intermediate; its inputs give")
		}
	})
}
