package pdf

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"math"

	"rfaudit/internal/isolate"
)

// Render draws the pages with the given numbers, which count from 1, as PNG files.
func Render(ctx context.Context, data []byte, password string, numbers []int, dpi float64) ([][]byte, error) {
	f := &file{data: data, opts: Options{Password: password, MaxPages: math.MaxInt, MaxInflated: math.MaxInt32}}
	if err := f.openSecond(ctx); err != nil {
		return nil, explain(err, data, password)
	}
	defer f.close()
	_ = f.openFirst() // it only tells the units of the pages, which are points without it
	d := f.second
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
