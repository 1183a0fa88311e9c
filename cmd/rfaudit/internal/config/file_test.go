package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
)

func mustParse(t *testing.T, text string) *Config {
	t.Helper()
	c, err := parse([]byte("version = 1\n" + text))
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func TestVersion1AsNotepadSavesIt(t *testing.T) {
	data, err := os.ReadFile("testdata/version1.toml")
	if err != nil {
		t.Fatal(err)
	}
	want := &Config{FailOn: FailOnError, levels: map[string]level{rule: "warning"}, waivers: []Waiver{
		{Rule: rule, Value: new(1.037), Report: "2ZZZZ-*", Reason: "Corrected in revision B"},
		{Rule: rule, Report: "badge", Reason: "Agreed with the lab"},
	}}
	for name, saved := range map[string]encoding.Encoding{
		"UTF-8": encoding.Nop, "UTF-8 with BOM": unicode.UTF8BOM,
		"UTF-16 LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16 BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		text, err := saved.NewEncoder().String(strings.ReplaceAll(string(data), "\n", "\r\n"))
		if err != nil {
			t.Fatal(err)
		}
		got, err := parse([]byte(text))
		if diff := cmp.Diff(want, got, cmp.AllowUnexported(Config{})); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestMistakesAreNamed(t *testing.T) {
	const v1 = "version = 1\n"
	const waiver = v1 + "[[waivers]]\nrule = 'exclusion-value'\n"
	for text, want := range map[string]string{
		"":                                      `must start with the line "version = 1"`,
		"version = '1'":                         `must start with the line "version = 1"`,
		"version = 3\nnew-key = 1":              "format version 3, and this rfaudit reads version 2",
		v1 + "# caf\xe9":                        "save it as UTF-8",
		v1 + "fail_on = 'error'":                `line 2: unknown key "fail_on"; did you mean "fail-on"?`,
		v1 + "fail-on = 'note'":                 "choose one of warning, error, never",
		v1 + "[[waiver]]\nrule = 'x'":           `unknown key "waiver"; did you mean "waivers"?`,
		v1 + "[rules\n":                         "line 2: ",
		v1 + "[rules]\nexclusion-valeu = 'off'": `unknown rule "exclusion-valeu"; did you mean "exclusion-value"?`,
		v1 + "[rules]\nexclusion-value = 'of'":  `did you mean "off"?`,
		v1 + "[rules]\nexclusion-value = false": "line 3: this is the wrong kind of value",
		v1 + "[[waivers]]\nreason = 'x'":        "waiver 1: it needs a rule",
		waiver + "value = 1\nreason = ' '":      "waiver 1: it needs a reason",
		waiver + "reason = 'x'":                 "it needs the value as printed",
		waiver + "value = '1 mW'":               `"1 mW" is not a number`,
		waiver + "value = nan":                  "is not a number",
		waiver + "resaon = 'x'":                 `line 4: unknown key "resaon"; did you mean "reason"?`,
	} {
		if _, err := parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestFindTakesTheNearestFile(t *testing.T) {
	top := t.TempDir()
	deep := filepath.Join(top, "a", "b")
	if err := os.MkdirAll(deep, 0o755); err != nil {
		t.Fatal(err)
	}
	for _, folder := range []string{top, filepath.Dir(deep), deep} {
		path := filepath.Join(folder, fileName)
		if err := os.WriteFile(path, []byte("version = 1"), 0o644); err != nil {
			t.Fatal(err)
		}
		if c, err := Find(deep); err != nil || c.Path != path {
			t.Errorf("got %+v, %v; want %s", c, err, path)
		}
	}
}
