package extract

import (
	"rfaudit/extract/internal/identity"
	"rfaudit/extract/internal/quantity"
	"rfaudit/internal/measure"
)

// Find returns the quantities and worked equations of a document. Its result is of an
// internal type: it serves package audit and the extract command, and may change shape.
func Find(d *Document) *measure.Content {
	content := quantity.Find(d)
	content.Identity = identity.Of(d)
	return content
}
