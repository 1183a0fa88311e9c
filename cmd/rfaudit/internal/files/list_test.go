package files

import (
	"slices"
	"testing"
)

func TestParseList(t *testing.T) {
	want := []string{"a", "b é"}
	for writer, list := range map[string]string{
		"ls":           "a\nb é\n",
		"Notepad":      "\ufeffa\r\n \r\nb é",
		"PowerShell":   "\xff\xfea\x00\r\x00\n\x00b\x00 \x00\xe9\x00",
		"Copy as path": "\"a\"\r\n\"b é\"",
		"find -print0": "a\x00b é\x00",
	} {
		if got := ParseList([]byte(list)); !slices.Equal(got, want) {
			t.Errorf("%s: got %q", writer, got)
		}
	}
}
