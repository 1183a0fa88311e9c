package comment

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"rfaudit/audit"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/place"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// maxOtherValues keeps an item readable when one mistake runs through a whole table.
const maxOtherValues = 3

func newItem(f *audit.Finding, names *place.Namer) Item {
	at := names.Name(f.Location)
	item := Item{Finding: f, Group: groupOf(f), Chosen: true, Place: Capital(at.String()), Text: sentence(f.Message)}
	add := func(lead, text string) {
		if text != "" {
			item.Details = append(item.Details, sentence(lead+text))
		}
	}
	if e := f.Excerpt; at.RowNumber == 0 && e.Value != "" { // no row and column lead to it
		add("the report says: ", "“"+strings.TrimSpace(e.Before+e.Value+e.After)+"”")
	}
	add("calculation: ", f.Working)
	if f.Working == "" { // or else the working shows the values that it rests on
		add("see also ", listValues(phrase.Conflicts(f), at, names))
	}
	add("likely cause: ", f.CauseText)
	add("the same mistake is in further rows: ", listValues(f.Also, at, names))
	add("this also affects ", listValues(f.Inherited, at, names))
	add("", f.VerdictText)
	if f.Corrected {
		add("", "this rests on how we have read the report, as stated at the start")
	}
	add("reference: ", f.Citation)
	add("reason for accepting it: ", f.Waiver)
	return item
}

// Question asks for the working of a value that could not be checked. Only a reviewer chooses it.
func Question(c *audit.Check, names *place.Namer) Item {
	return Item{Group: Questions, Place: Capital(names.Name(c.Location).String()), Text: sentence("the report gives " + c.Printed + " " + c.Unit)}
}

func listValues(values []audit.Value, known place.Place, names *place.Namer) string {
	var list []string
	for _, v := range values[:min(len(values), maxOtherValues)] {
		text := cmp.Or(names.Printed(v.Location), strconv.FormatFloat(v.Stated, 'f', -1, 64))
		if at := names.Name(v.Location).Brief(known); at != "" {
			text += " (" + at + ")"
		}
		list = append(list, text)
	}
	if more := len(values) - len(list); more > 0 {
		list = append(list, fmt.Sprintf("%d more", more))
	}
	return strings.Join(list, " and ")
}

func sentence(s string) string {
	return Capital(strings.TrimSuffix(strings.Join(strings.Fields(s), " "), ".")) + "."
}

// Capital makes a text safe and gives it a capital, unless it starts with a symbol such as "dBm", "f" or "e.i.r.p.".
func Capital(s string) string {
	s = terminal.Safe(s)
	first, _, _ := strings.Cut(s, " ")
	isSymbol := len(first) == 1 && first != "a" || first != strings.ToLower(first) || strings.Contains(first, ".")
	if first == "" || first[0] > unicode.MaxASCII || isSymbol {
		return s
	}
	return strings.ToUpper(s[:1]) + s[1:]
}
