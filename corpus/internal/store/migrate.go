package store

import (
	_ "embed"
	"fmt"
)

// schemaVersion is kept in PRAGMA user_version.
const schemaVersion = 3

var (
	//go:embed schema.sql
	version1 string
	//go:embed filings.sql
	version2 string
	//go:embed marks.sql
	version3 string
)

// migrate brings a database of an earlier version, or a blank one, up to date. It runs within a transaction.
func (w *Writer) migrate() {
	var version int
	w.row(`SELECT user_version FROM pragma_user_version`, nil, &version)
	if steps := [schemaVersion]string{version1, version2, version3}; version < schemaVersion {
		for _, step := range steps[version:] {
			w.script(step)
		}
		w.script(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, schemaVersion))
	}
}
