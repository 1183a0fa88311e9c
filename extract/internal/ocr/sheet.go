package ocr

import (
	"image"
	"slices"
	"strings"
)

const (
	// tallestSheet, in pixels, stays under the 32767 that tesseract can address.
	tallestSheet = 24000
	// A snippet of at most fewBlots is set out several times, since tesseract takes lone characters for dirt.
	fewBlots, copies = 2, 3
)

// sheet is snippets set one under the other, as lines of a page that is easy to read.
type sheet struct {
	*bitmap
	slots []slot
}

// slot is where a snippet stands on a sheet.
type slot struct {
	*snippet
	at     image.Point // of the first copy's top left corner
	copies int
}

// step returns the distance from one copy to the next.
func (s slot) step() int { return s.box.Dx() + s.box.Dy() }

func (b *bitmap) sheets(snippets []*snippet) []*sheet {
	margin := b.pixels(8)
	var sheets []*sheet
	var slots []slot
	size := image.Pt(0, margin)
	flush := func() {
		if len(slots) > 0 {
			sheets = append(sheets, b.draw(slots, size))
		}
		slots, size = nil, image.Pt(0, margin)
	}
	for _, s := range snippets {
		if s.known {
			continue
		}
		next := slot{s, image.Pt(margin, size.Y), 1}
		if len(s.blots) <= fewBlots && s.box.Dx() < 2*s.box.Dy() {
			next.copies = copies
		}
		slots = append(slots, next)
		size = image.Pt(max(size.X, next.copies*next.step()+2*margin), size.Y+s.box.Dy()+margin)
		if size.Y > tallestSheet {
			flush()
		}
	}
	flush()
	return sheets
}

// draw copies the snippets' own blots, and so leaves out what reaches in from the lines around them.
func (b *bitmap) draw(slots []slot, size image.Point) *sheet {
	out := &sheet{blank(size.X, size.Y, b.dpi), slots}
	for _, s := range slots {
		for n := range s.copies {
			shift := s.at.Sub(s.box.Min).Add(image.Pt(n*s.step(), 0))
			for _, blot := range s.blots {
				r := blot.Inset(-2).Intersect(b.bounds()).Intersect(out.bounds().Sub(shift))
				for y := r.Min.Y; y < r.Max.Y; y++ {
					copy(out.row(y + shift.Y)[r.Min.X+shift.X:], b.row(y)[r.Min.X:r.Max.X])
				}
			}
		}
	}
	return out
}

// deal gives each word that was read on the sheet to its snippet.
func (s *sheet) deal(words []word) {
	for _, w := range words {
		middle := (w.box.Min.Y + w.box.Max.Y) / 2
		i, _ := slices.BinarySearchFunc(s.slots, middle, func(s slot, y int) int { return s.at.Y - y })
		owner := s.slots[max(i-1, 0)]
		w.box = w.box.Sub(owner.at).Add(owner.box.Min)
		owner.words = append(owner.words, w)
	}
	for _, owner := range s.slots {
		if owner.copies > 1 {
			owner.words = vote(owner.words, owner.box)
		}
	}
}

// vote returns what most copies of a snippet were read as, or nothing if they all differ.
func vote(words []word, box image.Rectangle) []word {
	var all strings.Builder
	confidence := 0.0
	for i, w := range words {
		if slices.ContainsFunc(words[:i], func(o word) bool { return o.text == w.text }) && len(words) == copies {
			return []word{{w.text, box, w.confidence}}
		}
		all.WriteString(w.text)
		confidence = max(confidence, w.confidence)
	}
	text := all.String()
	if one := text[:len(text)/copies]; one != "" && text == strings.Repeat(one, copies) {
		return []word{{one, box, confidence}}
	}
	return nil
}
