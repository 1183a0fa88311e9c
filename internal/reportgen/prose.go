package reportgen

import (
	"slices"
	"strings"

	"rfaudit/internal/reportgen/render"
)

// statement is a value with its unit, and the name that goes with it.
type statement struct {
	name  string
	value render.Text
}

// sentence words statements as "The a is 1 mW, the b is 2 mm."
func sentence(statements []statement) render.Text {
	var text render.Text
	for i, s := range statements {
		lead := either(i == 0, "The ", either(i == len(statements)-1, " and the ", ", the "))
		text = text.Then(s.value.Between(lead+s.name+" is ", ""))
	}
	return text.Between("", ".")
}

func (w *writer) labelLines(sec *section, fields []field) {
	sign, unitInLabel := w.choose(": |: | = "), w.choose("unit in label|unit after|unit after") == "unit in label"
	for i, r := range sec.rows {
		w.add(render.Paragraph, render.Plain(w.choose("Results for |Transmitter: |")+w.rowName(r)))
		for _, f := range fields {
			if unitInLabel {
				w.add(render.Line, f.cells[i].Between(w.header(f)+sign, ""))
			} else {
				w.add(render.Line, f.cells[i].Between(w.label(f.name)+sign, w.suffix(f.unit)))
			}
		}
	}
}

// prose states each row's inputs in a sentence, and then works its equations.
func (w *writer) prose(sec *section, fields []field) {
	for i, r := range sec.rows {
		var inputs []statement
		var derived []*figure
		for _, f := range fields {
			if f.figures[i].kind == input {
				inputs = append(inputs, statement{f.name, f.cells[i].Between("", w.suffix(f.unit))})
			} else {
				derived = append(derived, f.figures[i])
			}
		}
		intro := render.Plain(w.choose("Calculation for |Case: |") + w.rowName(r) + ".")
		if len(inputs) > 0 {
			intro = intro.Then(sentence(inputs).Between(" ", ""))
		}
		w.add(render.Paragraph, intro)
		slices.SortFunc(derived, func(a, b *figure) int { return a.id - b.id })
		if w.choose("equations|equations|equations|sentences") == "equations" {
			w.equations(derived, r.judged, r.limit)
		} else {
			w.narrate(derived)
		}
	}
}

// narrate gives the outcome of each step in words, without its working.
func (w *writer) narrate(figures []*figure) {
	var sentences []render.Text
	for i, f := range figures {
		lead := "The " + w.name(f.role) + either(f.kind == Limit, " is ", w.choose(" comes to | is | works out at "))
		if i > 0 && figures[i-1].role == f.role {
			lead = w.choose("That is |This equals ")
		}
		sentences = append(sentences, w.number(f).Between(lead, w.suffix(f.unit)+"."))
	}
	w.add(render.Paragraph, render.Join(sentences, " "))
}

// equations works each figure on a line. A limit that needs no working follows the value that it judges.
func (w *writer) equations(figures []*figure, judged, limit *figure) {
	inline := limit.formula.op == opConstant && slices.Contains(figures, limit) && slices.Contains(figures, judged)
	n := w.notation
	for _, f := range figures {
		if inline && f == limit {
			continue
		}
		line := w.number(f).Between(n.working(f), n.suffix(f.unit))
		if inline && f == judged {
			line = line.Then(w.number(limit).Between(n.atMost(), n.suffix(limit.unit)))
		}
		name := w.label(w.name(f.role))
		if symbol := f.role.symbol(); symbol != "" && n.symbols {
			name = symbol
		}
		if n.latex {
			w.add(render.Paragraph, line.Between(`$$\text{`+name+"} = ", "$$"))
		} else {
			w.add(render.Line, line.Between(name+" = ", ""))
		}
	}
}

// sum shows that the radios pass together, in an equation or a table.
func (w *writer) sum(sec *section) {
	var names []string
	for _, r := range w.facts.Radios {
		names = append(names, r.Name)
	}
	w.add(render.Paragraph, render.Plain(strings.Join(names, " and ")+w.choose(
		" can transmit at the same time, so the worst case of each is added.| operate simultaneously. Their highest values are summed:")))
	if w.style.Layout == Prose || w.choose("sum in table|sum in equation") == "sum in equation" {
		w.equations([]*figure{sec.sum, sec.sumLimit}, sec.sum, sec.sumLimit)
		return
	}
	var header []string
	var values []render.Text
	for i, term := range sec.terms {
		header = append(header, w.header(field{name: names[i] + " " + w.name(term.role), unit: term.unit}))
		values = append(values, w.quote(term))
	}
	for _, f := range []*figure{sec.sum, sec.sumLimit} {
		header = append(header, w.header(field{name: w.name(f.role), unit: f.unit}))
		values = append(values, w.number(f))
	}
	t := wordTable(header)
	t.Rows = append(t.Rows, cellsOf(values))
	w.table(t)
}
