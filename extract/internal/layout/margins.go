package layout

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"rfaudit/extract/internal/align"
	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/ink"
)

const (
	// marginShare is the share of the page, from each edge, in which running headers and footers stand.
	marginShare = 0.17
	// watermarkSize is how many times larger than the body text a watermark is.
	watermarkSize = 3
)

// takeMargins removes running headers and footers from the pages and returns them, with the watermarks, once each.
func takeMargins(pages []*page) []doc.Block {
	counts := map[string]int{} // the pages on which each text stands in a margin
	keys := make([][]string, len(pages))
	for i, p := range pages {
		keys[i] = make([]string, len(p.items))
		for j, it := range p.items {
			if key := p.marginKey(it, i+1); key != "" {
				if !slices.Contains(keys[i][:j], key) {
					counts[key]++
				}
				keys[i][j] = key
			}
		}
	}
	var blocks []doc.Block
	seen := map[string]bool{}
	keep := func(key string, text func() doc.Text) {
		if !seen[key] {
			seen[key], blocks = true, append(blocks, doc.Block{Kind: doc.Margin, Text: text()})
		}
	}
	for i, p := range pages {
		from, to := p.body(func(j int) bool {
			key := keys[i][j]
			return key != "" && (counts[key] >= 2 && 4*counts[key] >= min(len(pages), 12) || p.items[j].line != nil && isPageNumber(key))
		})
		for j, it := range p.items {
			if (j < from || j >= to) && it.picture == nil {
				keep(keys[i][j], it.text)
			}
		}
		for _, text := range p.asides {
			keep(text.Content, func() doc.Text { return text })
		}
		p.items = p.items[from:to]
	}
	return blocks
}

// body returns the range of items between the running ones at the top and the bottom.
func (p *page) body(isRunning func(int) bool) (from, to int) {
	isLogo := func(it item) bool { return it.picture != nil && p.inMargin(it) }
	to = len(p.items)
	for from < to && (isRunning(from) || isLogo(p.items[from])) {
		from++
	}
	for to > from && (isRunning(to-1) || isLogo(p.items[to-1])) {
		to--
	}
	return from, to
}

func (p *page) inMargin(it item) bool {
	return it.bottom < marginShare*p.height || it.top > (1-marginShare)*p.height
}

// marginKey returns what an item has in common with its like on other pages, or "" if it cannot be running.
func (p *page) marginKey(it item, pageNumber int) string {
	if it.picture != nil || !p.inMargin(it) {
		return ""
	}
	var text string
	if it.line != nil {
		text = it.line.plainText()
	} else {
		text = it.text().Content
	}
	words := strings.Fields(strings.ToLower(text))
	if slices.ContainsFunc(words, isMeasured) || it.line != nil && it.line.separateNumbers() > 1 {
		return ""
	}
	text = strings.Join(words, " ")
	masked := maskNumbers(text)
	endsFooter := strings.HasSuffix(masked, " #") && it.top > p.height/2 && len(words) > 3 && !align.IsNumber(words[len(words)-2])
	countsPages := len(words) > 1 && slices.Contains(words, strconv.Itoa(pageNumber))
	if endsFooter || countsPages || isPageNumber(masked) {
		return masked
	}
	return text
}

// isMeasured reports whether a word is a unit of power, gain or frequency, which belongs to the body wherever it stands.
func isMeasured(word string) bool {
	return (strings.Contains(word, "db") || strings.Contains(word, "mw") || strings.Contains(word, "hz")) && align.HasUnit(strings.TrimRight(word, ".;:"))
}

func maskNumbers(text string) string {
	var masked strings.Builder
	inNumber := false
	for _, r := range text {
		if !unicode.IsDigit(r) {
			masked.WriteRune(r)
		} else if !inNumber {
			masked.WriteByte('#')
		}
		inNumber = unicode.IsDigit(r)
	}
	return masked.String()
}

// isPageNumber reports whether a masked text holds a page number.
func isPageNumber(masked string) bool {
	if !strings.Contains(masked, "#") {
		return false
	}
	tight := strings.Map(func(r rune) rune {
		if r == ' ' || r == ':' || r == '.' {
			return -1
		}
		return r
	}, masked)
	for _, mark := range []string{"page#", "pageno#", "seite#", "#页", "#of#"} {
		if strings.Contains(tight, mark) {
			return true
		}
	}
	return tight == "#" || tight == "-#-" || tight == "#/#" || strings.HasSuffix(masked, " #/#") || strings.HasSuffix(masked, " # / #")
}

// text returns the words of a line, or of a table's cells.
func (it item) text() doc.Text {
	var out doc.Builder
	if it.line != nil {
		it.line.page.write(&out, it.line.words)
		return out.Text()
	}
	for i, c := range it.table.Cells {
		if i > 0 && c.Row > it.table.Cells[i-1].Row {
			out.Break()
		}
		out.Space()
		out.Append(c.Text)
	}
	return out.Trimmed()
}

// takeWatermarks sets aside the very large words that are printed over others.
func (p *page) takeWatermarks(words []word) []word {
	if p.OCR { // the sizes of scanned words are estimates
		return words
	}
	var marks []word
	for i := range words {
		w := &words[i]
		if w.size < watermarkSize*p.bodySize || len(marks) == maxNeighbours {
			continue
		}
		if slices.ContainsFunc(between(words, w.base-w.size, w.base+descent*w.size), func(o word) bool { return o.size < w.size/2 }) {
			marks, w.taken = append(marks, *w), true
		}
	}
	if len(marks) == 0 {
		return words
	}
	p.setAside(marks)
	return untaken(words)
}

func (p *page) setAside(words []word) {
	var out doc.Builder
	for i := range words {
		out.Space()
		out.Write(words[i].text, p.place(&words[i]))
	}
	if out.Len() > 0 {
		p.asides = append(p.asides, out.Text())
	}
}

// addSideways reads the words outside tables that do not run with the page. Slanted ones and
// those along an edge are set aside; the others follow the page's lines.
func (p *page) addSideways(words []word) {
	for d := ink.Rightward; d <= ink.Slanted && len(words) > 0; d++ {
		var aside, body []word
		for _, w := range words {
			depth := p.Height
			if d == ink.Upward || d == ink.Downward {
				depth = p.Width
			}
			switch {
			case w.direction != d:
			case d == ink.Slanted || w.size >= watermarkSize*p.bodySize || abs(w.base/depth-0.5) > 0.5-marginShare:
				aside = append(aside, w)
			default:
				body = append(body, w)
			}
		}
		p.setAside(aside)
		slices.SortFunc(body, byBase)
		markScripts(body)
		at := len(p.items)
		for at > 0 && p.items[at-1].top > (1-marginShare)*p.height {
			at--
		}
		var items []item
		for _, l := range p.lines(body) {
			items = append(items, item{top: p.height / 2, bottom: p.height / 2, line: &l})
		}
		p.items = slices.Insert(p.items, at, items...)
	}
}
