package layout

import (
	"slices"
	"strings"
)

// script tells whether a word is raised or lowered.
type script uint8

const (
	plain script = iota
	superscript
	subscript
)

// Lengths in ems of the word that carries the script.
const (
	maxScriptSize = 0.88
	minRise       = 0.15
	maxRise       = 0.75
	minDrop       = 0.04
	maxDrop       = 0.45
	maxScriptGap  = 0.35
)

// maxNeighbours bounds the words looked at around one word, so that no page takes quadratic time.
const maxNeighbours = 200

// markScripts moves superscripts and subscripts to the base of the word that they follow.
func markScripts(words []word) {
	found := false
	for i := range words {
		w := &words[i]
		if w.script != plain {
			continue
		}
		if host := hostOf(words, i); host != nil {
			markChain(words, i, host)
			found = true
		}
	}
	if !found {
		return
	}
	for i := range words {
		words[i].base += words[i].rise
	}
	slices.SortFunc(words, byBase)
}

// hostOf returns the word of which words[i] is a script, or nil.
func hostOf(words []word, i int) *word {
	w := &words[i]
	for j := i + 1; j < min(len(words), i+maxNeighbours) && words[j].base-w.base < 1.2*w.size; j++ {
		if h := &words[j]; h.base-w.base > minRise*h.size && h.base-w.base < maxRise*h.size && carries(h, w) {
			return h
		}
	}
	for j := i - 1; j >= max(0, i-maxNeighbours) && w.base-words[j].base < 0.8*w.size; j-- {
		h := &words[j]
		if w.base-h.base > minDrop*h.size && w.base-h.base < maxDrop*h.size && w.size <= maxScriptSize*h.size && carries(h, w) {
			return h
		}
	}
	return nil
}

func carries(host, w *word) bool {
	gap := w.left - host.right
	if gap < -maxScriptGap*host.size || gap > maxScriptGap*host.size || w.left <= host.left || isRadicalSign(host.text) {
		return false
	}
	// An exponent that is raised without being made smaller is short and close.
	return w.size <= maxScriptSize*host.size && w.size > host.size/3 ||
		w.size <= host.size && gap < spaceGap*host.size && len(w.text) <= 2 && strings.Trim(w.text, "-0123456789") == ""
}

// markChain marks words[i] and the words that go on from it, as in "(73.9 / 20)".
func markChain(words []word, i int, host *word) {
	first := words[i]
	kind := superscript
	if first.base > host.base {
		kind = subscript
	}
	if host.script != plain {
		kind = host.script
	}
	rise := host.base + host.rise - first.base
	right := first.left
	for j := i; j < len(words) && words[j].base-first.base < 0.1*first.size; j++ {
		w := &words[j]
		if gap := w.left - right; j == i || gap > -0.3*w.size && gap < 0.6*w.size && w.size <= maxScriptSize*host.size {
			w.script, w.rise, right = kind, rise+first.base-w.base, w.right
		} else if j-i > maxNeighbours {
			return
		}
	}
}
