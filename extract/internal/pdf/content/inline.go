package content

import (
	"bytes"

	"rfaudit/extract/internal/pdf/syntax"
)

// skipInlineImage passes over everything from after BI to after EI.
func skipInlineImage(s *syntax.Scanner) {
	for t := (syntax.Token{}); s.Next(&t) && !t.Is("ID"); {
		s.Release()
	}
	data := s.Rest()
	for at := 0; ; {
		i := bytes.Index(data[at:], []byte("EI"))
		if i < 0 {
			s.Skip(len(data))
			return
		}
		if at += i + len("EI"); resumesContent(data[at:]) {
			s.Skip(at)
			return
		}
	}
}

// resumesContent tells the end of an inline image from "EI" among its pixels: white space and plain text follow.
func resumesContent(rest []byte) bool {
	const lookAhead = 10
	for i, c := range rest[:min(len(rest), lookAhead)] {
		blank := c != 0 && syntax.IsSpace(c)
		if !blank && (i == 0 || c < ' ' || c > '~') {
			return false
		}
	}
	return true
}
