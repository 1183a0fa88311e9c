package source

import (
	"archive/zip"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"rfaudit/extract"
)

const (
	sizeLimit = 4096
	tooLarge  = ": the file is larger than the size limit of 4.0 KiB (--max-size)"
	endsEarly = ": the archive is damaged: it ends too early"
)

// unpackCase is a file, and the items that it gives, less its name.
type unpackCase struct {
	name, content string
	want          []string
}

func runUnpackCases(t *testing.T, field string, cases map[string]unpackCase) {
	for reason, c := range cases {
		t.Run(reason, func(t *testing.T) {
			inFolderOf(t, c.name, c.content)
			got := list(Options{TextField: field, Limits: extract.Limits{FileSize: sizeLimit}}, c.name)
			for i := range got {
				got[i] = strings.TrimPrefix(got[i], c.name)
			}
			if diff := cmp.Diff(c.want, got); diff != "" {
				t.Error(diff)
			}
			if left := must(os.ReadDir(".")); len(left) != 1 {
				t.Errorf("the folder now holds %v", left)
			}
		})
	}
}

func TestArchives(t *testing.T) {
	word := zipOf("[Content_Types].xml", "<Types/>")
	full := strings.Repeat("x", sizeLimit)
	runUnpackCases(t, "text", map[string]unpackCase{
		"zip, as stored":       {"a.ZIP", zipOf("b", "B", "d/", "", "d/a", "A"), []string{"!b = B", "!d/a = A"}},
		"one name twice":       {"a.zip", zipOf("a", "1", "a", "2"), []string{"!a = 1", "!a = 2"}},
		"names are labels":     {"a.zip", zipOf("../up", "U"), []string{"!../up = U"}},
		"tar":                  {"a.tar", tarOf("a", "A"), []string{"!a = A"}},
		"tar.gz":               {"a.tar.gz", gzipOf(tarOf("a", "A", "b.txt.gz", gzipOf("B"))), []string{"!a = A", "!b.txt.gz = B"}},
		"one gzipped file":     {"a.txt.gz", gzipOf("A"), []string{" = A"}},
		"Word stays whole":     {"a.zip", zipOf("r.docx", word), []string{"!r.docx = " + word}},
		"Word named as zip":    {"a.zip", word, []string{" = " + word}},
		"empty":                {"a.zip", zipOf(), []string{": it holds no files or lines"}},
		"another kind":         {"a.7z", "7z", []string{": " + errOtherArchive.Error()}},
		"two levels":           {"a.tgz", gzipOf(tarOf("in.zip", zipOf("a", "A"))), []string{"!in.zip!a = A"}},
		"lines at level two":   {"a.zip", zipOf("b.zip", zipOf("c.jsonl", `{"text":"T"}`)), []string{"!b.zip!c.jsonl!line 1 = T"}},
		"not three levels":     {"a.zip", zipOf("b.zip", zipOf("c.tgz", "", "d", "D")), []string{"!b.zip!c.tgz: " + errTooDeep.Error(), "!b.zip!d = D"}},
		"limit in a zip":       {"a.zip", zipOf("over", full+"x", "at", full), []string{"!over" + tooLarge, "!at = " + full}},
		"limit in a tar":       {"a.tgz", gzipOf(tarOf("over", full+"x", "at", full)), []string{"!over" + tooLarge, "!at = " + full}},
		"limit once inflated":  {"a.gz", gzipOf(full + "x"), []string{tooLarge}},
		"limit on inner tar":   {"a.zip", zipOf("in.tgz", gzipOf(tarOf("a", full))), []string{"!in.tgz" + tooLarge}},
		"no limit on the file": {"a.tar", tarOf("a", full, "b", full), []string{"!a = " + full, "!b = " + full}},
	})
}

func TestDamagedArchives(t *testing.T) {
	packed := gzipOf(tarOf("a", "A"))
	badSum := packed[:len(packed)-8] + "\x00\x00\x00\x00" + packed[len(packed)-4:]
	member := func(flags, method uint16, compressed, size uint64) string {
		return rawZipOf(zip.FileHeader{
			Name: "m", Flags: flags, Method: method, CRC32: 1, CompressedSize64: compressed, UncompressedSize64: size,
		}, "abc")
	}
	runUnpackCases(t, "text", map[string]unpackCase{
		"not a zip":        {"a.zip", "hello", []string{": the archive is damaged: zip: not a valid zip file"}},
		"empty gzip":       {"a.tar.gz", "", []string{endsEarly}},
		"tar cut short":    {"a.tar", tarOf("a", "A", "b", "BBBB")[:4*512+2], []string{"!a = A", "!b" + endsEarly, endsEarly}},
		"gzip checksum":    {"a.tgz", badSum, []string{"!a = A", ": the archive is damaged: gzip: invalid checksum"}},
		"zip checksum":     {"a.zip", member(0, zip.Store, 3, 3), []string{"!m: the archive is damaged: zip: checksum error"}},
		"size understated": {"a.zip", member(0, zip.Store, 3, 1), []string{"!m: the archive is damaged: zip: not a valid zip file"}},
		"overlap":          {"a.zip", member(0, zip.Store, 9999, 3), []string{": the archive is damaged: its members overlap"}},
		"encrypted":        {"a.zip", member(1, zip.Store, 3, 3), []string{"!m: the archive is encrypted; unpack it and scan the folder"}},
		"Deflate64":        {"a.zip", member(0, 9, 3, 3), []string{"!m: compression method 9 is not supported; unpack the archive and scan the folder"}},
		"the rest goes on": {"a.zip", zipOf("in.tgz", "", "b", "B"), []string{"!in.tgz" + endsEarly, "!b = B"}},
	})
}

func TestJSONLines(t *testing.T) {
	const two = `{"text":"a\nµ"}` + "\r\n\n" + `{"id":2,"text":"b"}`
	both := []string{"!line 1 = a\nµ", "!line 3 = b"}
	utf16 := must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(two))
	packed := gzipOf(two + "\n")
	runUnpackCases(t, "text", map[string]unpackCase{
		"plain":             {"a.jsonl", two, both},
		"gzipped":           {"a.ndjson.gz", packed, both},
		"byte-order mark":   {"a.jsonl", "\ufeff" + two, both},
		"UTF-16":            {"a.jsonl", utf16, both},
		"lines named .json": {"a.json.gz", packed, both},
		"other JSON":        {"a.json", "{\n\"text\": 1}", []string{" = {\n\"text\": 1}"}},
		"cut short":         {"a.jsonl.gz", packed[:len(packed)-4], []string{both[0], both[1], endsEarly}},
		"a line too long":   {"a.jsonl", strings.Repeat("x", 100_000) + "\n" + `{"text":"b"}`, []string{"!line 1" + tooLarge, "!line 2 = b"}},
		"bad lines": {"a.jsonl", "{\"text\":\n[1]\n{\"id\":1,\"body\":\"\"}\n{\"text\":7}\n{\"text\":\"ok\"}\n", []string{
			"!line 1: the line is not valid JSON: unexpected end of JSON input",
			"!line 2: the line is not a JSON object",
			`!line 3: the line has no field "text" (--text-field); it has ["body" "id"]`,
			`!line 4: the field "text" does not hold text (--text-field)`,
			"!line 5 = ok",
		}},
	})
	runUnpackCases(t, "doc.body", map[string]unpackCase{
		"nested field": {"a.jsonl", `{"doc":{"body":"a"}}` + "\n" + `{"doc.body":"b"}`, []string{"!line 1 = a", "!line 2 = b"}},
	})
}
