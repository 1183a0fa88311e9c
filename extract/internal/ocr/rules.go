package ocr

import (
	"image"
	"slices"

	"rfaudit/extract/internal/ink"
)

// Lengths in points.
const (
	// shortestLevel is longer than any dash or stroke of a letter.
	shortestLevel = 16
	// shortestUpright is the height of the lowest row. Brackets are as high, but meet no level rule.
	shortestUpright = 8
	// longUpright needs no level rule at its ends to be a rule.
	longUpright  = 36
	thickestRule = 4
	ruleReach    = 1.2
)

// ruleLevel is lighter than inkLevel, because a hairline scans as grey.
const ruleLevel = 200

// takeRules returns the level and upright lines, and erases them.
func (b *bitmap) takeRules() []image.Rectangle {
	level := slices.DeleteFunc(b.patches(ruleLevel, b.pixels(shortestLevel)), func(r image.Rectangle) bool {
		return !b.isRule(r) || b.inkShare(r.Inset(-b.pixels(2))) > 0.25 && r.Dx() < b.pixels(3*shortestLevel)
	})
	rules := slices.Clone(level)
	for _, r := range b.turned(ink.Upward).patches(ruleLevel, b.pixels(shortestUpright)) {
		if !b.isRule(r) {
			continue
		}
		r = image.Rect(r.Min.Y, b.height-r.Max.X, r.Max.Y, b.height-r.Min.X)
		met := 0
		for _, l := range level {
			if l.Overlaps(r.Inset(-b.pixels(ruleReach))) {
				met++
			}
		}
		if met >= 2 || r.Dy() >= b.pixels(longUpright) || met == 1 && r.Dy() >= b.pixels(shortestLevel) {
			rules = append(rules, r)
		}
	}
	for _, r := range rules {
		b.erase(r.Inset(-1))
	}
	return rules
}

// isRule reports whether a level patch is thin. A long one may still slope a little.
func (b *bitmap) isRule(r image.Rectangle) bool {
	return r.Dy() <= b.pixels(thickestRule)+r.Dx()/200 && r.Dx() > 4*r.Dy()
}
