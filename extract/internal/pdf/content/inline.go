package content

import (
	"bytes"

	"rfaudit/extract/internal/pdf/syntax"
)

// skipInlineImage passes over everything from after BI to after EI. It reports whether the image has no holes.
func skipInlineImage(s *syntax.Scanner) (solid bool) {
	solid = true
	for t, isMaskKey := (syntax.Token{}), false; s.Next(&t) && !t.Is("ID"); {
		solid = solid && (!isMaskKey || !t.Is("true"))
		isMaskKey = string(t.Bytes) == "IM" || string(t.Bytes) == "ImageMask"
		s.Release()
	}
	data := s.Rest()
	for at := 0; ; {
		i := bytes.Index(data[at:], []byte("EI"))
		if i < 0 {
			s.Skip(len(data))
			return solid
		}
		if at += i + len("EI"); resumesContent(data[at:]) {
			s.Skip(at)
			return solid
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
