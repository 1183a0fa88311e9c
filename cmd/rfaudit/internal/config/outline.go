package config

import (
	"bytes"
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"
)

// outline tells where things stand in the text of a file, which decoding forgets.
type outline struct {
	version     stretch // its value
	corrections []section
}

// stretch is some bytes of the text.
type stretch struct{ from, to int }

// section is one [[corrections]], up to the next header.
type section struct {
	stretch
	line     int
	keys     map[string]int // the line of each
	comments []string
}

// outlineOf takes a text that has been decoded without error.
func outlineOf(text []byte) *outline {
	o, parser := &outline{}, unstable.Parser{KeepComments: true}
	parser.Reset(text)
	line, counted := 1, 0
	lineAt := func(offset int) int {
		line, counted = line+bytes.Count(text[counted:offset], []byte("\n")), offset
		return line
	}
	var open *section
	for atTop := true; parser.NextExpression(); {
		switch node := parser.Expression(); node.Kind {
		case unstable.Table, unstable.ArrayTable:
			key, offset := keyOf(node)
			start := bytes.LastIndexByte(text[:offset], '\n') + 1
			if open != nil {
				open.to = start
			}
			if atTop, open = false, nil; node.Kind == unstable.ArrayTable && key == correctionsKey {
				o.corrections = append(o.corrections, section{stretch: stretch{start, len(text)}, line: lineAt(offset), keys: map[string]int{}})
				open = &o.corrections[len(o.corrections)-1]
			}
		case unstable.KeyValue:
			if key, offset := keyOf(node); open != nil {
				open.keys[key] = lineAt(offset)
			} else if raw := node.Value().Raw; atTop && key == "version" {
				o.version = stretch{int(raw.Offset), int(raw.Offset + raw.Length)}
			}
		default:
		}
		if open != nil {
			open.keepComments(parser.Expression())
		}
	}
	return o
}

func keyOf(node *unstable.Node) (key string, offset int) {
	parts := node.Key()
	parts.Next()
	return string(parts.Node().Data), int(parts.Node().Raw.Offset)
}

func (s *section) keepComments(node *unstable.Node) {
	for ; node != nil; node = node.Next() {
		if node.Kind == unstable.Comment {
			s.comments = append(s.comments, strings.TrimRight(string(node.Data), "\r"))
		}
		s.keepComments(node.Child())
	}
}
