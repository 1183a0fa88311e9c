package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"rfaudit/internal/correct"
)

func TestAMistakeInACorrectionIsNamedWithItsLine(t *testing.T) {
	const start = "version = 2\n[[corrections]]\nlabel = 'Level'\nis = 'power'\n\n[[corrections]] # line 6\n"
	for text, want := range map[string]string{
		start + "is = 'gain'\nheading-pattern = '(a'":             "line 8: bad heading-pattern: missing closing )",
		start + "label = 'a'\nis = 'gian'":                        `line 8: unknown value "gian" for is; did you mean "gain"?`,
		start + "label = 'a'\nis = 'gain'\nunit = 'mW'":           "line 9: unknown value \"mW\" for unit; choose one of dBi, dBd, numeric",
		start + "haeding = 'a'":                                   `line 7: unknown key "haeding"; did you mean "heading"?`,
		start + "is = 'gain'":                                     "line 7: the correction does not say which numbers",
		start + "label = 'a'":                                     "line 6: the correction does not say what the numbers are",
		start + "lab = 'a'":                                       "line 6: the correction says nothing",
		start + "gain-dbi = 2":                                    "line 6: this correction would hold for every report",
		start + "lab = 'a'\ngain-dbi = '2 dBi'":                   "line 8: this is the wrong kind of value; words go in quotes",
		start + "lab = 'a'\ndistance-mm = nan":                    "line 8: the distance must be from 0 to 900000 mm",
		start + "lab = 'a'\nleave-out = [0]":                      "line 8: pages count from 1",
		start + "lab = 'a'\nmethod = 'fcc-mpe'\nregime = 'eu'":    "line 9: the method fcc-mpe is not one of the regime eu",
		"version = 2\ncorrections = [{label = 'a', is = 'gain'}]": "must start with the line [[corrections]]",
		strings.Replace(start, "2", "1", 1):                       `line 2: corrections need "version = 2"`,
	} {
		if _, err := parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func configWith(t *testing.T, text string, saved encoding.Encoding) *Config {
	t.Helper()
	path := filepath.Join(t.TempDir(), fileName)
	data, err := saved.NewEncoder().Bytes([]byte(text))
	if err == nil {
		err = os.WriteFile(path, data, 0o600)
	}
	if err != nil {
		t.Fatal(err)
	}
	return load(t, path)
}

func load(t *testing.T, path string) *Config {
	t.Helper()
	c, err := Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func textOf(t *testing.T, c *Config, saved encoding.Encoding) string {
	t.Helper()
	data, err := os.ReadFile(c.Path)
	if err == nil {
		data, err = saved.NewDecoder().Bytes(data)
	}
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestRememberingKeepsTheFileAsItWasTyped(t *testing.T) {
	const typed = "# Büro 3\r\nversion  =  1 # of the format\r\n\r\n[rules]\r\nexclusion-value = 'warning' # agreed"
	entry := correct.Entry{Digest: "1f", Heading: "it's \"x\"\n[rules]\\ 报告", Is: "power"}
	for name, saved := range map[string]encoding.Encoding{"UTF-8": encoding.Nop, "UTF-16": unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM)} {
		before := configWith(t, typed, saved)
		after, err := before.Remember([]correct.Entry{entry}, "")
		if err != nil {
			t.Fatal(err)
		}
		text := textOf(t, after, saved)
		if !strings.HasPrefix(text, strings.Replace(typed, "1", "2", 1)+"\r\n") || strings.Count(text, "\n") != strings.Count(text, "\r\n") {
			t.Errorf("%s: the file is now %q", name, text)
		}
		again := load(t, after.Path)
		if len(again.Corrections) != 1 || !cmp.Equal(again.Corrections[0].Entry, entry) || again.levels[rule] != "warning" {
			t.Errorf("%s: it reads back as %+v", name, again)
		}
		if again.Fingerprint() == before.Fingerprint() {
			t.Errorf("%s: a scan would not notice the correction", name)
		}
	}
}

func TestEditingLeavesWhatOthersWrote(t *testing.T) {
	const mine = "[[corrections]] # a\ndigest = '1f' # b\nleave-out = [\n  2, # c\n]\n# d\n"
	const theirs = "[[corrections]]\nlabel = 'Bench'\nis = 'unrelated'\n"
	stale := &Config{Path: configWith(t, "version = 2\n"+mine+theirs, encoding.Nop).Path}
	c, err := stale.Forget(correct.Entry{Digest: "1f", LeaveOut: []int{2}})
	if err != nil {
		t.Fatal(err)
	}
	if got := textOf(t, c, encoding.Nop); got != "version = 2\n# a\n# b\n# c\n# d\n"+theirs {
		t.Errorf("the file is now %q", got)
	}
}

func TestALaterWordOnAColumnReplacesTheEarlier(t *testing.T) {
	t.Chdir(t.TempDir())
	c, err := new(Config).Remember([]correct.Entry{{Digest: "1f", Heading: "Level", Is: "gain"}}, "")
	if err == nil {
		c, err = c.Remember([]correct.Entry{{Digest: "1f", Heading: "Level", Is: "power"}, {Digest: "1f", GainDBi: new(0.0)}}, "mode level result")
	}
	if err != nil {
		t.Fatal(err)
	}
	const want = "version = 2\n\n[[corrections]]\ntemplate = 'mode level result'\nheading = 'Level'\nis = 'power'\n\n[[corrections]]\ndigest = '1f'\ngain-dbi = 0.0\n"
	if got := textOf(t, c, encoding.Nop); got != want {
		t.Errorf("the file is %q", got)
	}
}

func TestABrokenOrProtectedFileIsLeftAlone(t *testing.T) {
	for want, spoil := range map[string]func(path string) error{
		"line 2":    func(path string) error { return os.WriteFile(path, []byte("version = 1\n[rules"), 0o600) },
		"read-only": func(path string) error { return os.Chmod(path, 0o400) },
	} {
		c := configWith(t, "version = 1\n", encoding.Nop)
		if err := spoil(c.Path); err != nil {
			t.Fatal(err)
		}
		before := textOf(t, c, encoding.Nop)
		_, err := c.Remember([]correct.Entry{{Digest: "1f", Regime: "eu"}}, "")
		if err == nil || !strings.Contains(err.Error(), want) || textOf(t, c, encoding.Nop) != before {
			t.Errorf("got %v, want %q and no change", err, want)
		}
	}
}
