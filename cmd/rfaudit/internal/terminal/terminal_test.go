package terminal

import (
	"errors"
	"io"
	"strings"
	"testing"
)

func TestSafe(t *testing.T) {
	for text, want := range map[string]string{
		"√2.402 mW/cm² 功率": "√2.402 mW/cm² 功率",
		"a\tb\r\nc":        "a b  c",
		"\x1b[2J\u009b\a":  "�[2J��",
		"\u202efdp.exe":    "�fdp.exe",
		"caf\xe9":          "caf�",
	} {
		if got := Safe(text); got != want {
			t.Errorf("Safe(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestOnlyAlwaysColoursAPipe(t *testing.T) {
	t.Setenv("NO_COLOR", "1") // which the flag outranks
	for mode, want := range map[ColorMode]string{Auto: "ok", Never: "ok", Always: "\x1b[32mok\x1b[0m"} {
		if got := NewWriter(io.Discard, mode).Paint(Good, "ok"); got != want {
			t.Errorf("%s: got %q, want %q", &mode, got, want)
		}
	}
}

func TestTableLinesUpByDisplayWidth(t *testing.T) {
	var got strings.Builder
	w := NewWriter(&got, Never)
	w.Table("> ", [][]Cell{
		{{Text: "蓝牙"}, {Text: "1", Right: true}, {}},
		{{Text: "e\u0301"}, {Text: "250", Right: true}},
	})
	if err, want := w.Flush(), "> 蓝牙    1\n> e\u0301     250\n"; err != nil || got.String() != want {
		t.Errorf("got %q, %v; want %q", got.String(), err, want)
	}
}

func TestFlushReportsAWriteError(t *testing.T) {
	reader, writer := io.Pipe()
	_ = reader.Close()
	w := NewWriter(writer, Never)
	w.Linef("lost")
	if err := w.Flush(); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}
