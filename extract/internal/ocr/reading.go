package ocr

import (
	"context"
	"image"
	"slices"
	"strings"
)

const (
	// A snippet of at most fewBlots is set out several times, since tesseract takes lone characters for dirt.
	fewBlots, copies = 2, 3
	// A snippet of at most cellBlots is read again when its confidence, in percent, is under certain.
	cellBlots, certain = 10, 90
	// unread stands for ink that could not be read, so that its cell does not pass for empty.
	unread = "\ufffd"
)

// readSnippets reads the snippets and returns them, or their parts where those read better.
func (t Tesseract) readSnippets(ctx context.Context, b *bitmap, snippets []*snippet) ([]*snippet, error) {
	var all []*snippet
	for _, s := range snippets {
		if !s.known {
			all = append(append(all, s), s.parts...)
		}
	}
	lines := make([][]*snippet, len(all))
	for i, s := range all {
		lines[i] = []*snippet{s}
		if len(s.blots) <= fewBlots && s.box.Dx() < 2*s.box.Dy() {
			lines[i] = slices.Repeat(lines[i], copies)
		}
	}
	readings, err := t.readLines(ctx, b, lines)
	if err != nil {
		return nil, err
	}
	for i, s := range all {
		if s.words = readings[i][0]; len(lines[i]) > 1 {
			s.words = vote(readings[i], s.box)
		}
	}
	if err := t.readAgain(ctx, b, all); err != nil {
		return nil, err
	}
	var read []*snippet
	for _, s := range snippets {
		read = append(read, s.asRead()...)
	}
	return read, nil
}

// readPhrases reads the snippets that look like words, each once and whole.
func (t Tesseract) readPhrases(ctx context.Context, b *bitmap, snippets []*snippet) ([]*snippet, error) {
	phrases := phrasesAmong(snippets)
	readings, err := t.readLines(ctx, b, slices.Collect(slices.Chunk(phrases, 1)))
	for i, reading := range readings {
		phrases[i].words = reading[0]
	}
	return phrases, err
}

// readAgain sets each short, doubtful snippet between two that were read for certain.
// From those tesseract learns the size of the type, which a few figures alone do not tell it.
func (t Tesseract) readAgain(ctx context.Context, b *bitmap, all []*snippet) error {
	guides := slices.DeleteFunc(slices.Clone(all), func(s *snippet) bool {
		return len(s.words) != 1 || s.confidence() < certain || len(s.blots) <= fewBlots || len(s.blots) > cellBlots ||
			strings.Trim(s.words[0].text, digits+".") != ""
	})
	var lines [][]*snippet
	for _, s := range all {
		if len(s.blots) > cellBlots && len(s.words) == 0 { // passed over for the company it kept
			lines = append(lines, []*snippet{s})
		}
		if len(s.blots) > cellBlots || s.confidence() >= certain {
			continue
		}
		_, capital := measure(s.blots)
		if i := slices.IndexFunc(guides, func(g *snippet) bool { return 8*max(g.box.Dy()-capital, capital-g.box.Dy()) <= capital }); i >= 0 {
			lines = append(lines, []*snippet{guides[i], s, guides[i]})
		}
	}
	readings, err := t.readLines(ctx, b, lines)
	for i, reading := range readings {
		middle := len(reading) / 2
		apart := !slices.ContainsFunc(reading, func(words []word) bool { return len(words) == 0 })
		if s, again := lines[i][middle], (snippet{words: reading[middle]}); apart && again.confidence() > s.confidence() {
			s.words = again.words
		}
	}
	return err
}

// confidence returns that of the least sure word.
func (s *snippet) confidence() float64 {
	if len(s.words) == 0 {
		return 0
	}
	least := s.words[0].confidence
	for _, w := range s.words {
		least = min(least, w.confidence)
	}
	return least
}

// vote returns what most copies of a snippet were read as.
func vote(readings [][]word, box image.Rectangle) []word {
	var all []rune
	var texts []string
	won := word{text: unread, box: box}
	least := 100.0
	for _, reading := range readings {
		start := len(all)
		for _, w := range reading {
			all, least = append(all, []rune(w.text)...), min(least, w.confidence)
		}
		texts = append(texts, string(all[start:]))
	}
	if len(all) == 0 {
		return nil
	}
	if slices.Contains(texts, "") && len(all)%copies == 0 { // the gaps between the copies were missed
		texts = nil
		for text := range slices.Chunk(all, len(all)/copies) {
			texts = append(texts, string(text))
		}
	}
	for i, text := range texts {
		if text != "" && slices.Contains(texts[:i], text) {
			won.text, won.confidence = text, least
		}
	}
	return []word{won}
}
