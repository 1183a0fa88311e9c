package config

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/files"
	"rfaudit/extract"
	"rfaudit/internal/correct"
)

// Remember adds corrections to the configuration's file, or to a new one in the working folder.
// With a template, those that suit one are saved for all its reports. What they supersede is taken out.
// It returns the configuration with the corrections that the file then holds.
func (c *Config) Remember(entries []correct.Entry, template string) (*Config, error) {
	return c.edit(func(d *draft) error {
		for _, entry := range entries {
			saved := entry
			if template != "" {
				saved = entry.ForTemplate(template)
			}
			if err := cmp.Or(d.remove(entry.Supersedes), d.remove(saved.Supersedes), d.add(saved)); err != nil {
				return err
			}
		}
		return nil
	})
}

// Forget is Remember for taking a correction out.
func (c *Config) Forget(entry correct.Entry) (*Config, error) {
	return c.edit(func(d *draft) error {
		return d.remove(func(saved correct.Entry) bool { return reflect.DeepEqual(saved, entry) })
	})
}

// edit starts from the file as it is now, since a colleague may have changed it, and replaces it in one step.
func (c *Config) edit(change func(*draft) error) (*Config, error) {
	path, err := filepath.Abs(cmp.Or(c.Path, fileName))
	if err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", fileName, err)
	}
	d, err := openDraft(path)
	if err == nil {
		err = change(d)
	}
	var data []byte
	if err == nil {
		data, err = d.encoding.NewEncoder().Bytes(d.text)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if err := files.Replace(path, data); err != nil {
		return nil, err
	}
	edited := *c
	edited.Corrections = d.corrections
	edited.setPath(path)
	return &edited, nil
}

// draft is the text of a file that is being edited. All that an edit does not touch stays as it was typed.
type draft struct {
	text        []byte
	corrections correct.Set
	encoding    encoding.Encoding
	newline     string
}

func openDraft(path string) (*draft, error) {
	data, err := audit.ReadFile(path, extract.Limits{})
	if errors.Is(err, fs.ErrNotExist) {
		data, err = fmt.Appendf(nil, "version = %d\n", formatVersion), nil
	}
	if err != nil {
		return nil, err
	}
	const ownerMayWrite = 0o200 // renaming over the file would get round its protection
	if info, err := os.Stat(path); err == nil && info.Mode().Perm()&ownerMayWrite == 0 {
		return nil, errors.New("the file is read-only")
	}
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	d := &draft{encoding: encodingOf(data), newline: "\n"}
	if bytes.Contains(text, []byte("\r\n")) {
		d.newline = "\r\n"
	}
	return d, d.set(text)
}

func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xEF\xBB\xBF")):
		return unicode.UTF8BOM
	case bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return encoding.Nop
}

// set takes a text only if it can be read back.
func (d *draft) set(text []byte) error {
	c, err := parse(text)
	if err == nil {
		d.text, d.corrections = text, c.Corrections
	}
	return err
}

func (d *draft) add(entry correct.Entry) error {
	keys, err := toml.Marshal(entry)
	if err != nil {
		return err
	}
	version := outlineOf(d.text).version
	text := slices.Concat(d.text[:version.from], []byte(strconv.Itoa(formatVersion)), bytes.TrimRight(d.text[version.to:], "\r\n"))
	addition := bytes.ReplaceAll(fmt.Appendf(nil, "\n\n[[%s]]\n%s", correctionsKey, keys), []byte("\n"), []byte(d.newline))
	return d.set(append(text, addition...))
}

// remove takes some corrections out, and leaves their comments.
func (d *draft) remove(isMeant func(correct.Entry) bool) error {
	text, sections := slices.Clone(d.text), outlineOf(d.text).corrections
	for i, rule := range slices.Backward(d.corrections) {
		if !isMeant(rule.Entry) {
			continue
		}
		var comments []byte
		for _, comment := range sections[i].comments {
			comments = append(comments, comment+d.newline...)
		}
		text = slices.Replace(text, sections[i].from, sections[i].to, comments...)
	}
	return d.set(text)
}
