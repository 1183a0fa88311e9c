// Package files handles the paths on a command line: wildcards in the inputs, and the output file.
package files

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
)

// Expand replaces each argument that holds * or ? with the paths that it matches, since Windows
// shells leave that to the program. As on Windows, case does not matter and brackets are ordinary
// characters. An argument that names a file as it stands, or matches none, is kept.
func Expand(args []string) []string {
	var paths []string
	for _, arg := range args {
		if matches := match(arg); len(matches) > 0 {
			paths = append(paths, matches...)
		} else {
			paths = append(paths, arg)
		}
	}
	return paths
}

func match(arg string) []string {
	volume := filepath.VolumeName(arg) // may itself hold a "?", as in \\?\C:
	if !strings.ContainsAny(arg[len(volume):], "*?") {
		return nil
	}
	if _, err := os.Lstat(arg); err == nil {
		return nil
	}
	parts := strings.Split(filepath.ToSlash(arg[len(volume):]), "/")
	for i, part := range parts {
		parts[i] = globPart(part)
	}
	matches, _ := filepath.Glob(volume + filepath.FromSlash(strings.Join(parts, "/"))) // a bad pattern matches nothing
	return slices.DeleteFunc(matches, func(path string) bool {
		return strings.HasPrefix(filepath.Base(path), "~$") // Word's and Excel's mark of an open file
	})
}

// globPart turns one element of a path into a pattern for filepath.Glob.
func globPart(part string) string {
	wild := strings.ContainsAny(part, "*?")
	var b strings.Builder
	for _, r := range part {
		switch lower, upper := unicode.ToLower(r), unicode.ToUpper(r); {
		case r == '[':
			b.WriteString("[[]")
		case wild && lower != upper:
			b.WriteString(string([]rune{'[', lower, upper, ']'}))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
