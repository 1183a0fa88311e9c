package store

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
)

func TestTheManualListsEveryColumnAndItsQueryRuns(t *testing.T) {
	manual := string(must(os.ReadFile("../../../docs/development/database.md")))
	path := filepath.Join(t.TempDir(), "scan.db")
	check(must(Create(path, edition)).Close())

	tables := regexp.MustCompile("(?m)^\\| `(\\w+)` \\|[^|]*\\| (`.*) \\|$").FindAllStringSubmatch(manual, -1)
	expect(t, path, `SELECT count(*) FROM sqlite_schema WHERE type = 'table'`, strconv.Itoa(len(tables)))
	for _, table := range tables {
		columns := regexp.MustCompile("`| \\(.*?\\)").ReplaceAllString(table[2], "")
		expect(t, path, `SELECT group_concat(name, ', ') FROM pragma_table_info('`+table[1]+`')`, columns)
	}
	query := regexp.MustCompile("(?s)```sql\n(.*?);").FindStringSubmatch(manual)[1]
	expect(t, path, `SELECT count(*) FROM (`+query+`)`, "0")
}
