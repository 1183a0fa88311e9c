package docx

import (
	"slices"
	"strconv"
	"strings"

	"rfaudit/extract/internal/doc"
	"rfaudit/extract/internal/office"
)

// field is a computed piece of text: an instruction that is not shown, then its result.
type field struct {
	instruction []byte
	form        *office.Node // the state of a check box or list
	inResult    bool
}

// followField keeps track of fields, and reports whether an item is part of one's machinery.
func (p *paragraph) followField(item *office.Node) bool {
	const deepest = 20 // as in Word
	last := len(p.fields) - 1
	switch kind := item.Attribute("fldCharType"); {
	case kind == "begin":
		p.fields = append(p.fields[max(0, len(p.fields)-deepest):], field{form: item.Child("ffData")})
	case last < 0:
		return false
	case kind == "separate":
		p.fields[last].inResult = true
	case kind == "end":
		ended := p.fields[last]
		p.fields = p.fields[:last]
		p.drawField(ended)
	case item.Name == "instrText":
		p.fields[last].instruction = append(p.fields[last].instruction, item.Text...)
	default:
		return slices.ContainsFunc(p.fields, func(f field) bool { return !f.inResult || repeatsNoteMark(string(f.instruction)) })
	}
	return true
}

// drawField writes the fields that Word draws without storing a result.
func (p *paragraph) drawField(f field) {
	words := append(strings.Fields(string(f.instruction)), "", "")
	switch strings.ToUpper(words[0]) {
	case "SYMBOL":
		if code, err := strconv.ParseUint(words[1], 0, 16); err == nil && !f.inResult {
			_, font, _ := strings.Cut(string(f.instruction), `\f`)
			font, _, _ = strings.Cut(font, `\`)
			p.out.Write(doc.InFont(strings.Trim(font, `" `), string(rune(code))), doc.Run{})
		}
	case "FORMCHECKBOX":
		state := f.form.Child("checkBox", "checked")
		if state == nil {
			state = f.form.Child("checkBox", "default")
		}
		p.out.Insert(checkBox(state.IsOn()))
	case "FORMDROPDOWN":
		entries := slices.Collect(f.form.Child("ddList").All("listEntry"))
		if chosen := f.form.Child("ddList", "result").Int("val"); chosen >= 0 && chosen < len(entries) {
			p.out.Write(entries[chosen].Value(), doc.Run{})
		}
	case "EQ": // a formula in Word's oldest notation, which is not read
		p.pictures = append(p.pictures, doc.Block{Kind: doc.Picture})
	}
}

// repeatsNoteMark reports whether a field shows the mark of a footnote that is anchored elsewhere.
func repeatsNoteMark(instruction string) bool {
	return strings.HasPrefix(strings.TrimSpace(instruction), "NOTEREF")
}

func checkBox(isChecked bool) string {
	if isChecked {
		return "☒"
	}
	return "☐"
}
