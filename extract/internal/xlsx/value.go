package xlsx

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// text returns what a cell displays, without what is struck through.
func (w *workbook) text(s *sheet, c cell) (doc.Text, error) {
	var b doc.Builder
	switch kind, isStruck := c.node.Attribute("t"), w.styleOf(c).isStruck; {
	case kind == "inlineStr" && !c.isFormula():
		writeString(&b, c.node.Child("is"), isStruck)
	case kind == "s" && c.stored() != "":
		i, err := strconv.Atoi(c.stored())
		if err != nil || i < 0 || i >= len(w.strings) {
			return doc.Text{}, errors.New("its text is missing")
		}
		writeString(&b, w.strings[i], isStruck)
	case !isStruck:
		value, err := w.value(s, c)
		if err != nil {
			return doc.Text{}, err
		}
		b.Write(value, doc.Run{})
	}
	text := b.Trimmed()
	text.Home = s.home(c.position)
	return text, nil
}

// value returns a number, a date or the result of a formula.
func (w *workbook) value(s *sheet, c cell) (string, error) {
	if c.isFormula() && (w.hasPlaceholders || c.lacksResult()) {
		return w.calculate(s, c)
	}
	if c.stored() == "" {
		return "", nil
	}
	if text, ok := w.number(c, c.stored()); ok && c.isNumber() {
		return text, nil
	}
	return w.values.GetCellValue(s.name, c.String())
}

// number writes a value with the precision and unit of the cell's format. It reports false for a text or a date.
func (w *workbook) number(c cell, value string) (string, bool) {
	x, err := strconv.ParseFloat(value, 64)
	if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
		return "", false
	}
	return w.styleOf(c).format.show(x)
}

func (c cell) isNumber() bool { return cmp.Or(c.node.Attribute("t"), "n") == "n" }

func (c cell) stored() string {
	if v := c.node.Child("v"); v != nil {
		return strings.TrimSpace(v.Text)
	}
	return ""
}

// writeString writes a string that is plain or made of formatted runs. A run without a font of its own has the cell's.
func writeString(b *doc.Builder, item *office.Node, isCellStruck bool) {
	var script doc.Scripts
	write := func(run *office.Node) {
		t, font := run.Child("t"), run.Child("rPr")
		if t == nil || font == nil && isCellStruck || isStruck(font) {
			return
		}
		script.Set(b, office.ScriptSign(font.Child("vertAlign")))
		b.Write(doc.InFont(font.Child("rFont").Value(), strings.ReplaceAll(t.Text, "_x000D_", "")), doc.Run{}) // an escaped carriage return
	}
	write(item)
	for run := range item.All("r") {
		write(run)
	}
	script.Set(b, 0)
}

// isStruck reads the font of a run in a cell or in a text box.
func isStruck(font *office.Node) bool {
	return font.Child("strike").IsOn() || cmp.Or(font.Attribute("strike"), "noStrike") != "noStrike"
}
