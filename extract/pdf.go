package extract

import (
	"context"

	"rfaudit/extract/internal/layout"
	"rfaudit/extract/internal/pdf"
)

func readPDF(ctx context.Context, data []byte, _ Options) (*Document, error) {
	pages, err := pdf.Pages(data)
	if err != nil {
		return nil, err
	}
	return layout.Document(pages), ctx.Err()
}
