package config

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/suggest"
	"rfaudit/extract"
	"rfaudit/internal/correct"
)

const (
	fileName = "rfaudit.toml"
	// formatVersion added corrections. A file without any may stay at the first, which earlier releases read too.
	firstVersion, formatVersion = 1, 2
)

// file is the layout of rfaudit.toml.
type file struct {
	Version int              `toml:"version"`
	FailOn  string           `toml:"fail-on"`
	Rules   map[string]level `toml:"rules"`
	Waivers []waiverEntry    `toml:"waivers"`

	Corrections []correct.Entry `toml:"corrections"`
}

type waiverEntry struct {
	Rule   string `toml:"rule"`
	Value  any    `toml:"value"` // a number, quoted or not
	Report string `toml:"report"`
	Reason string `toml:"reason"`
}

// Find loads the rfaudit.toml of a folder, or else of the nearest folder above it.
// Where there is none, it returns the empty configuration.
func Find(folder string) (*Config, error) {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return nil, fmt.Errorf("cannot look for %s: %w", fileName, err)
	}
	for {
		path := filepath.Join(folder, fileName)
		if _, err := os.Lstat(path); err == nil {
			return Load(path)
		}
		if folder == filepath.Dir(folder) {
			return &Config{}, nil
		}
		folder = filepath.Dir(folder)
	}
}

// Load reads a configuration file. An error names the file.
func Load(path string) (*Config, error) {
	data, err := audit.ReadFile(path, extract.Limits{})
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	c, err := parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	c.setPath(path)
	return c, nil
}

// decode returns a file's text. Notepad may save UTF-8 or UTF-16 with a byte-order mark.
func decode(data []byte) ([]byte, error) {
	data, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if err != nil || !utf8.Valid(data) || bytes.IndexByte(data, 0) >= 0 {
		return nil, errors.New("the text is in an unknown encoding; save it as UTF-8")
	}
	return data, nil
}

func parse(data []byte) (*Config, error) {
	data, err := decode(data)
	if err != nil {
		return nil, err
	}
	if err := checkVersion(data); err != nil {
		return nil, err
	}
	var f file
	if err := toml.NewDecoder(bytes.NewReader(data)).DisallowUnknownFields().Decode(&f); err != nil {
		return nil, explain(err)
	}
	c, err := f.config()
	if err != nil {
		return nil, err
	}
	c.Corrections, err = f.corrections(outlineOf(data))
	return c, err
}

// checkVersion comes first, because a newer format may hold keys that this one would call unknown.
func checkVersion(data []byte) error {
	var keys map[string]any
	if err := toml.Unmarshal(data, &keys); err != nil {
		return explain(err)
	}
	switch version, _ := keys["version"].(int64); {
	case version > formatVersion:
		return fmt.Errorf("the file has format version %d, and this rfaudit reads version %d; update rfaudit", version, formatVersion)
	case version < firstVersion:
		return fmt.Errorf(`the file must start with the line "version = %d"`, firstVersion)
	}
	return nil
}

// explain rewords an error of the TOML decoder for someone who does not write programs.
func explain(err error) error {
	if strict, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		first := &strict.Errors[0]
		line, _ := first.Position()
		key, known := first.Key(), []string{"version", "fail-on", "rules", "waivers", correctionsKey}
		name := key[0]
		switch name {
		case "waivers":
			name, known = key[len(key)-1], []string{"rule", "value", "report", "reason"}
		case correctionsKey:
			name, known = key[len(key)-1], correctionKeys()
		}
		return fmt.Errorf("line %d: %w", line, suggest.OneOf("key", name, known))
	}
	if decode, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := decode.Position()
		cause := strings.TrimPrefix(decode.Error(), "toml: ")
		if strings.HasPrefix(cause, "cannot ") { // the rest names Go types
			cause = `this is the wrong kind of value; settings are words in quotes, such as "off", and each waiver starts with [[waivers]]`
			if key := decode.Key(); len(key) > 0 && key[0] == correctionsKey {
				cause = wrongKindInCorrection
			}
		}
		return fmt.Errorf("line %d: %s", line, cause)
	}
	return err
}

func (f *file) config() (*Config, error) {
	failOn, err := parseFailOn(cmp.Or(f.FailOn, FailOnNames()[FailOnWarning]))
	if err != nil {
		return nil, err
	}
	c := &Config{FailOn: failOn}
	for _, rule := range slices.Sorted(maps.Keys(f.Rules)) {
		if err := c.setLevel(rule, f.Rules[rule]); err != nil {
			return nil, err
		}
	}
	for i, entry := range f.Waivers {
		w, err := entry.waiver()
		if err != nil {
			return nil, fmt.Errorf("waiver %d: %w", i+1, err)
		}
		c.waivers = append(c.waivers, w)
	}
	return c, nil
}

func (e waiverEntry) waiver() (w Waiver, err error) {
	w = Waiver{Rule: e.Rule, Report: strings.TrimSpace(e.Report), Reason: strings.TrimSpace(e.Reason)}
	if e.Value != nil {
		if w.Value, err = parseValue(e.Value); err != nil {
			return w, err
		}
	}
	return w, w.validate()
}
