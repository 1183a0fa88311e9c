package config

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"strings"

	"rfaudit/cmd/rfaudit/internal/suggest"
	"rfaudit/internal/correct"
)

const (
	correctionsKey        = "corrections"
	wrongKindInCorrection = `this is the wrong kind of value; words go in quotes, numbers have none and no unit, ` +
		`pages are a list such as [2, 3], and each correction starts with [[corrections]]`
)

func correctionKeys() (keys []string) {
	for field := range reflect.TypeFor[correct.Entry]().Fields() {
		key, _, _ := strings.Cut(field.Tag.Get("toml"), ",")
		keys = append(keys, key)
	}
	return keys
}

// corrections checks the file's corrections. An error names the line.
func (f *file) corrections(o *outline) (set correct.Set, err error) {
	if len(f.Corrections) != len(o.corrections) {
		return nil, errors.New("each correction must start with the line [[corrections]]")
	}
	for i, entry := range f.Corrections {
		at := &o.corrections[i]
		if f.Version < formatVersion {
			return nil, fmt.Errorf(`line %d: corrections need "version = %d" at the start of the file`, at.line, formatVersion)
		}
		// Only a pattern can fail later on.
		origin := cmp.Or(at.keys["heading-pattern"], at.keys["label-pattern"], at.keys["lab-pattern"], at.line)
		rule, err := correct.Compile(entry, fmt.Sprintf("line %d", origin))
		if mistake, ok := errors.AsType[*correct.Mistake](err); ok {
			if nearest, found := suggest.Nearest(mistake.Word, mistake.Choices); found {
				err = fmt.Errorf("unknown value %q for %s; did you mean %q?", mistake.Word, mistake.Key, nearest)
			}
			return nil, fmt.Errorf("line %d: %w", cmp.Or(at.keys[mistake.Key], at.line), err)
		}
		if entry.SpeaksOfReport() && !entry.IsScoped() {
			return nil, fmt.Errorf("line %d: this correction would hold for every report; add a report, a template or a lab", at.line)
		}
		set = append(set, rule)
	}
	return set, nil
}

func (c *Config) setPath(path string) {
	c.Path = path
	for i := range c.Corrections {
		c.Corrections[i].Origin = path + ": " + c.Corrections[i].Origin
	}
}
