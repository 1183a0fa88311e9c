package latex

import "strings"

// isOverFraction reports whether a group such as "{P \over d}" starts here.
func (w *writer) isOverFraction() bool {
	depth := 0
	for i := w.at; i < len(w.text); i++ {
		switch w.text[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return false
			}
		case '\\':
			if depth == 1 && letters(w.text[i+1:]) == "over" {
				return true
			}
		}
	}
	return false
}

func (w *writer) overFraction() {
	w.at++
	w.depth++
	w.out.Fraction(w.overPart, w.overPart)
	w.depth--
}

// overPart writes up to the next "\over" or closing brace, and passes it.
func (w *writer) overPart() {
	for w.at < len(w.text) {
		for _, end := range [...]string{"}", `\over`} {
			if strings.HasPrefix(w.text[w.at:], end) && (end == "}" || letters(w.text[w.at+1:]) == "over") {
				w.at += len(end)
				return
			}
		}
		w.token()
	}
}
