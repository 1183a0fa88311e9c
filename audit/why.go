package audit

import (
	"context"

	"rfaudit/audit/internal/weigh"
	"rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/measure"
)

// Why returns how each of a document's quantities is read, with the evidence for that reading and
// for its runner-up. Like extract.Find it deals in internal types: it serves the extract command, and may change shape.
func Why(ctx context.Context, content *measure.Content) []evidence.Decision {
	sheet := worksheet.New(content)
	weigher := weigh.New(sheet, evidence.Fitted())
	decisions := make([]evidence.Decision, len(sheet.Entries))
	weigher.Observe = func(e *worksheet.Entry, ways []weigh.Way) { decisions[e.ID].Readings = weigher.Explain(ways) }
	weigher.Run(ctx.Err)
	for id := range decisions {
		decisions[id].Outcome, decisions[id].Chance = sheet.At(id).State.String(), sheet.At(id).Chance
	}
	return decisions
}
