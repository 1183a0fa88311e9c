package filter

import (
	"cmp"
	"errors"
)

// unpredict undoes PNG prediction in place: each row starts with its kind, and holds differences.
func (f Filter) unpredict(data []byte) ([]byte, error) {
	const firstPNG = 10
	pixelBits := cmp.Or(f.Colors, 1) * cmp.Or(f.ComponentBits, 8)
	pixel, width := (pixelBits+7)/8, (pixelBits*cmp.Or(f.Columns, 1)+7)/8
	if f.Predictor < firstPNG || pixel < 1 || width < 1 {
		return nil, errors.New("it uses an unknown predictor")
	}
	out, above := data[:0], make([]byte, min(width, len(data)))
	for len(data) > 1 {
		kind, row := data[0], data[1:min(1+width, len(data))]
		for i := range row {
			var left, corner byte
			if i >= pixel {
				left, corner = row[i-pixel], above[i-pixel]
			}
			row[i] += predict(kind, int(left), int(above[i]), int(corner))
		}
		copy(above, row)
		out, data = append(out, row...), data[1+len(row):]
	}
	return out, nil
}

func predict(kind byte, left, above, corner int) byte {
	switch kind {
	case 1:
		return byte(left)
	case 2:
		return byte(above)
	case 3:
		return byte((left + above) / 2)
	case 4: // Paeth: the neighbour nearest to the gradient
		distance := func(n int) int { return max(left+above-corner-n, n-left-above+corner) }
		nearest := left
		for _, n := range []int{above, corner} {
			if distance(n) < distance(nearest) {
				nearest = n
			}
		}
		return byte(nearest)
	}
	return 0
}
