package review

import (
	"fmt"
	"regexp"
	"strings"
	"sync"

	"github.com/dustin/go-humanize/english"

	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/extract"
)

// count gives "1 error" or "2 errors".
func count(n int, noun string) string { return english.Plural(n, noun, "") }

// number keeps five significant digits: more than reports print, so that their rounding can be judged.
func number(x float64) string { return output.Significant(x, 5) }

// figure keeps the digits that matter in a comparison with a limit.
func figure(x float64) string { return output.Significant(x, 4) }

// squares matches the document model's spelling of a square, as in "mW/cm^2".
var squares = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\^2([^.,0-9]|[.,]\D|[.,]?$)`) })

// typeset raises squares again. Other exponents stay as they were read.
func typeset(text string) string {
	if !strings.Contains(text, "^2") {
		return text
	}
	return squares().ReplaceAllString(text, "²$1")
}

// place names a location for a reader who has no editor to jump to "28:23".
func place(l extract.Location) string {
	if l.Line > 0 {
		return fmt.Sprintf("line %d", l.Line)
	}
	return l.String()
}

// words turns an identifier such as "exclusion-value" into "Exclusion value".
func words(id string) string {
	parts := strings.Split(id, "-")
	for i, part := range parts {
		switch part {
		case "sar", "mpe", "erp", "eirp", "splsr", "fcc", "ised", "eu", "as/nzs", "kdb", "rss", "en":
			parts[i] = strings.ToUpper(part)
		}
	}
	return comment.Capital(strings.Join(parts, " "))
}
