package ocr

import (
	"image"
	"slices"
)

// blots returns the box of each connected patch of ink.
func (b *bitmap) blots() []image.Rectangle { return b.patches(inkLevel, 1) }

// patches returns the boxes of the patches that level runs make, where each run is at
// least shortest pixels long and darker than level.
func (b *bitmap) patches(level byte, shortest int) []image.Rectangle {
	type run struct{ from, to, patch int }
	var boxes []image.Rectangle
	var parent []int
	root := func(i int) int {
		for ; parent[i] != i; i = parent[i] {
			parent[i] = parent[parent[i]]
		}
		return i
	}
	var above, current []run
	for y := range b.height {
		row, next := b.row(y), 0
		for x := 0; x < len(row); x++ {
			r := run{from: x, patch: len(boxes)}
			for x < len(row) && row[x] < level {
				x++
			}
			if r.to = x; r.to-r.from < shortest {
				continue
			}
			boxes, parent = append(boxes, image.Rect(r.from, y, r.to, y+1)), append(parent, r.patch)
			for next < len(above) && above[next].to < r.from {
				next++
			}
			for i := next; i < len(above) && above[i].from <= r.to; i++ {
				if other := root(above[i].patch); other != r.patch {
					boxes[r.patch], boxes[other], parent[other] = boxes[r.patch].Union(boxes[other]), image.Rectangle{}, r.patch
				}
			}
			current = append(current, r)
		}
		above, current = current, above[:0]
	}
	return slices.DeleteFunc(boxes, image.Rectangle.Empty)
}
