// Package stages runs the stages of an audit in their order.
package stages

import (
	"context"

	"rfaudit/audit/internal/check"
	"rfaudit/audit/internal/device"
	"rfaudit/audit/internal/verdict"
	"rfaudit/audit/internal/weigh"
	"rfaudit/audit/internal/worksheet"
	"rfaudit/internal/evidence"
	"rfaudit/internal/measure"
)

// Run reads a report's content with some weights, checks it and gives the verdict.
// Once ctx ends it searches no further, and its result is void.
func Run(ctx context.Context, content *measure.Content, weights evidence.Weights) (*check.Result, verdict.Outcome) {
	sheet := worksheet.New(content)
	weigher := weigh.New(sheet, weights)
	weigher.Run(ctx.Err)
	device.Assemble(sheet, weigher.Search, ctx.Err)
	result := check.Run(sheet)
	return result, verdict.Run(result)
}
