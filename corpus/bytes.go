package corpus

import (
	"context"

	"rfaudit/corpus/internal/source"
	"rfaudit/extract"
)

// AuditBytes is [Audit] for one report held in memory, such as standard input.
// Unlike audit.Bytes, it also returns the document that was read.
func AuditBytes(ctx context.Context, name string, data []byte, reading extract.Options) Result {
	g := &guard{reading: reading}
	return g.auditItem(ctx, &source.Item{Path: name, Named: true, Data: data})
}
