// Package pdf turns the bytes of a PDF into the ink of its pages.
package pdf

import (
	"fmt"

	"rfaudit/extract/internal/ink"
	"rfaudit/extract/internal/pdf/content"
	"rfaudit/extract/internal/pdf/object"
)

// Pages reads every page.
func Pages(data []byte) (pages []ink.Page, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("damaged PDF: %v", cause)
		}
	}()
	file, err := object.Open(data)
	if err != nil {
		return nil, err
	}
	leaves, err := file.Pages(5000)
	reader := content.NewReader(file)
	for i, leaf := range leaves {
		page, _ := reader.Page(leaf)
		page.Number = i + 1
		page.DropOverprints()
		pages = append(pages, page)
	}
	return pages, err
}
