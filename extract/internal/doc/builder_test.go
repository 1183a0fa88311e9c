package doc

import (
	"strings"
	"testing"
)

func TestCharactersAreNormalised(t *testing.T) {
	for printed, want := range map[string]string{
		"−4\u00a0dBm – ２４０２㎒":   "-4 dBm - 2402MHz",
		"1㎽/㎠, 5㎼, 5μW":         "1mW/cm^2, 5µW, 5µW",
		"10⁻¹² log₁₀ 𝜋":         "10^-12 log_10 π",
		"2\u200b.5 ≦ 3, 2½, ①":  "2.5 ≤ 3, 2 1/2, ①",
		"\uf0d6f \uf0a3 \uf070": "√f ≤ π",
	} {
		var b Builder
		if b.Write(printed, Run{}); string(b.content) != want {
			t.Errorf("%q gives %q, want %q", printed, b.content, want)
		}
	}
}

func TestPlacesAndExcerptsOnAVeryLongLine(t *testing.T) {
	const filler, repeats = "5 µW/cm² × 无 ", 2000
	line := strings.Repeat(filler, repeats) + "0.79" + strings.Repeat(" a", 500)
	var b Builder
	b.Write(line, Run{Line: 1, Column: 1})
	d := Document{Blocks: []Block{{Text: b.Text()}}, Lines: []string{line}}
	start := strings.Index(d.Blocks[0].Text.Content, "0.79")
	span := Span{Start: start, End: start + 4}
	if got, want := d.Locate(span).Column, 1+repeats*len([]rune(filler)); got != want {
		t.Errorf("the column is %d, want %d", got, want)
	}
	e := d.Excerpt(span)
	if e.Value != "0.79" || !strings.HasSuffix(e.Before, "× 无 ") || len([]rune(e.Before)) != 1+excerptReach || e.After != strings.Repeat(" a", excerptReach/2)+"…" {
		t.Errorf("got %+v", e)
	}
}

func TestInsertedSignsKeepPlacesTrue(t *testing.T) {
	var b Builder
	b.Write("  10", Run{Line: 1, Column: 1})
	b.Superscript(func() { b.Write(" 7/10 ", Run{Line: 1, Column: 20}) })
	b.Write("㎒5", Run{Line: 2, Column: 1})
	d := Document{Blocks: []Block{{Text: b.Trimmed()}}}
	if got := d.Blocks[0].Text.Content; got != "10^(7/10) MHz5" {
		t.Fatalf("got %q", got)
	}
	for start, want := range map[int]string{0: "1:3", 4: "1:21", 6: "1:23", 13: "2:2"} {
		if got := d.Locate(Span{Start: start, End: start + 1}).String(); got != want {
			t.Errorf("byte %d is at %s, want %s", start, got, want)
		}
	}
}
