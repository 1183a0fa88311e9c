package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// text returns what a cell displays.
func (w *workbook) text(s *sheet, c cell) (doc.Text, error) {
	var b doc.Builder
	kind, stored := c.node.Attribute("t"), c.node.Child("v")
	isStored := stored != nil && stored.Text != ""
	switch {
	case c.node.Child("f") != nil && !isStored && (stored == nil || kind != "str"):
		b.Write(w.calculate(s, c), doc.Run{})
	case kind == "inlineStr":
		writeString(&b, c.node.Child("is"))
	case !isStored:
	case kind == "s":
		i, err := strconv.Atoi(strings.TrimSpace(stored.Text))
		if err != nil || i < 0 || i >= len(w.strings) {
			return doc.Text{}, errors.New("its text is missing")
		}
		writeString(&b, w.strings[i])
	default:
		value, err := w.formatted(s, c, stored.Text)
		if err != nil {
			return doc.Text{}, err
		}
		b.Write(value, doc.Run{})
	}
	text := b.Trimmed()
	text.Home = s.home(c.position)
	return text, nil
}

// formatted applies a cell's number format to its stored value.
func (w *workbook) formatted(s *sheet, c cell, stored string) (string, error) {
	// Excel rounds the decimal 1.005 up, and excelize the binary 1.00499… down, so a half is first tipped over.
	const excelDigits, tip = 15, 1 + 1e-13
	number, err := strconv.ParseFloat(stored, 64)
	decimal := strconv.FormatFloat(number, 'g', excelDigits, 64)
	if err == nil && c.isNumber() && c.node.Int("s") > 0 && strings.Contains(decimal, ".") && strings.HasSuffix(decimal, "5") {
		if err := w.values.SetCellFloat(s.name, c.String(), number*tip, -1, 64); err != nil {
			return "", err
		}
	}
	value, err := w.values.GetCellValue(s.name, c.String())
	if c.isNumber() {
		value = asGeneral(value)
	}
	return value, err
}

func (c cell) isNumber() bool { return cmp.Or(c.node.Attribute("t"), "n") == "n" }

// calculate works out a formula that was saved without its value, as programs other than Excel save them.
func (w *workbook) calculate(s *sheet, c cell) string {
	value, err := w.values.CalcCellValue(s.name, c.String())
	if err != nil {
		reason := fmt.Sprintf("the formula in %s!%s has no saved value; open the workbook in Excel and save it again", s.name, c.position)
		w.gaps = append(w.gaps, doc.Gap{Reason: reason})
		return ""
	}
	return asGeneral(value)
}

// asGeneral shortens a number to the 11 characters that Excel's General format shows. excelize gives 15 digits.
func asGeneral(value string) string {
	const width = 11
	number, err := strconv.ParseFloat(value, 64)
	size := math.Abs(number)
	if err != nil || len(strings.TrimPrefix(value, "-")) <= width || !(size > 0 && size < 1e9) {
		return value
	}
	if size < 1e-4 {
		return strconv.FormatFloat(number, 'E', len("23457"), 64)
	}
	decimals := width - len(strconv.Itoa(int(size))+".")
	return strings.TrimSuffix(strings.TrimRight(strconv.FormatFloat(number, 'f', decimals, 64), "0"), ".")
}

// writeString writes a string that is plain or made of formatted runs.
func writeString(b *doc.Builder, item *office.Node) {
	write := func(t *office.Node, font string) {
		if t != nil {
			b.Write(doc.InFont(font, strings.ReplaceAll(t.Text, "_x000D_", "")), doc.Run{}) // an escaped carriage return
		}
	}
	write(item.Child("t"), "")
	var script doc.Scripts
	for run := range item.All("r") {
		script.Set(b, office.ScriptSign(run.Child("rPr", "vertAlign")))
		write(run.Child("t"), run.Child("rPr", "rFont").Value())
	}
	script.Set(b, 0)
}
