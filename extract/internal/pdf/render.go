package pdf

import (
	"bytes"
	"context"
	"fmt"
	"image/png"

	"rfaudit/extract/internal/pdf/pdfium"
	"rfaudit/internal/isolate"
)

// Render draws the pages with the given numbers, which count from 1, as PNG files.
func Render(ctx context.Context, data []byte, password string, numbers []int, dpi float64) ([][]byte, error) {
	d, err := pdfium.Open(ctx, data, password)
	if err != nil {
		return nil, explain(err, data, password)
	}
	defer d.Close()
	files := make([][]byte, len(numbers))
	for i, number := range numbers {
		isolate.Progress(ctx)
		if number < 1 || number > d.Pages {
			return nil, fmt.Errorf("the PDF has no page %d", number)
		}
		picture, err := d.Render(number, dpi)
		if err != nil {
			return nil, fmt.Errorf("page %d cannot be drawn: %w", number, err)
		}
		var file bytes.Buffer
		if err := png.Encode(&file, picture); err != nil {
			return nil, err
		}
		files[i] = file.Bytes()
	}
	return files, nil
}
