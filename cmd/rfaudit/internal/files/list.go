package files

import (
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ParseList returns the paths in a list that has one on each line, or NUL between them as
// "find -print0" writes. It takes PowerShell's UTF-16, and the quotes of Explorer's "Copy as path".
func ParseList(data []byte) []string {
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data); err == nil {
		data = decoded
	}
	list := string(data)
	if strings.Contains(list, "\x00") {
		return strings.FieldsFunc(list, func(r rune) bool { return r == 0 })
	}
	var paths []string
	for line := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if len(line) > 1 && line[0] == '"' && line[len(line)-1] == '"' {
			line = line[1 : len(line)-1]
		}
		if strings.TrimSpace(line) != "" {
			paths = append(paths, line)
		}
	}
	return paths
}
