// Package source turns paths into a stream of files held in memory. It walks
// folders and unpacks archives and JSON Lines, always in the same order, and
// never writes to disk.
package source

import (
	"errors"
	"strings"

	"rfaudit/extract"
)

// Options control a walk.
type Options struct {
	Limits extract.Limits
	// TextField names the JSON field that holds a report. Dots lead into nested objects.
	TextField string
	// Exclude tells which files in a folder to pass over in silence. It may be nil.
	Exclude func(path string) bool
}

// Item is one file, archive member or JSON line, or the failure to read one.
type Item struct {
	Path   string // the file on disk
	Member string // the place inside Path, with Separator between levels; empty for Path itself
	Entry  int    // counts the items of Path from 0, because member names need not be unique
	Named  bool   // Path was asked for, not found in a folder
	Data   []byte
	Err    error
	// Unreachable is set with Err when what lies in or under Path may still exist.
	Unreachable bool
	// Consumed is how many bytes on disk this item stands for. Over a walk they add up to Size.
	Consumed int64
}

// Separator stands between an archive and its member in a name.
const Separator = "!"

// Name returns the path and the member, such as "2024.zip!fcc/report.pdf".
func (i *Item) Name() string { return Join(i.Path, i.Member) }

// IsLine tells whether the item is a line of a JSON Lines dump, and no file.
func (i *Item) IsLine() bool {
	number, found := strings.CutPrefix(i.Member[strings.LastIndex(i.Member, Separator)+1:], "line ")
	return found && strings.Trim(number, "0123456789") == ""
}

// Join names a member of an archive. Either part may be empty.
func Join(archive, member string) string {
	if archive == "" || member == "" {
		return archive + member
	}
	return archive + Separator + member
}

// ErrNotAFile marks what a walk leaves alone. Following no link to a folder is what rules out loops.
var ErrNotAFile = errors.New("not a file, but a link to a folder, a pipe or a device")
