package reportgen

import (
	"cmp"
	"slices"
	"strings"

	"rfaudit/internal/reportgen/render"
)

// writer sets a sheet out as a document, in one style.
type writer struct {
	*sheet
	*wording
	notation notation
	hidden   Input
	blocks   []render.Block
	// product collects the inputs that go into the description of the device.
	product []statement
	// printed holds the digits of each figure as they stand in the document, by its ID.
	printed map[int]string
}

func newWriter(s *sheet, style Style, hidden Input) *writer {
	words := &wording{dice: newDice(style.Seed, wordsStream), style: style, chosen: map[string]string{}}
	words.titleCase = words.percent(60)
	latex := words.percent(50) && style.Form == render.Markdown
	return &writer{
		sheet: s, wording: words, hidden: hidden, printed: map[int]string{},
		notation: notation{wording: words, latex: latex, units: words.percent(35), symbols: words.percent(35)},
	}
}

func (w *writer) document() render.Document {
	for _, sec := range w.sections {
		w.section(sec)
	}
	if w.style.Clutter {
		w.add(render.Heading, render.Plain("Terms"))
		w.say(terms)
	}
	// The opening is written last, since the sections decide which inputs it holds.
	body := w.blocks
	w.blocks = nil
	w.opening()
	w.blocks = append(w.blocks, body...)
	if w.style.Padding {
		w.blocks = w.pad(w.blocks)
	}
	return render.Document{
		Blocks:      w.blocks,
		RunningHead: either(w.percent(60), w.facts.Lab+"    Report "+w.facts.ReportNumber, ""),
		Measure:     pick(w.dice, 0, 80, 100),
		BreakWords:  w.style.BrokenWords,
		Centred:     w.percent(50),
		Separator:   either(w.style.DecimalComma, ';', ','),
	}
}

func (w *writer) add(kind render.BlockKind, text render.Text) {
	w.blocks = append(w.blocks, render.Block{Kind: kind, Text: text})
}

func (w *writer) table(t render.Table) {
	w.blocks = append(w.blocks, render.Block{Kind: render.Grid, Table: t})
}

// say adds one of the alternative paragraphs.
func (w *writer) say(alternatives string) {
	w.add(render.Paragraph, render.Plain(w.choose(alternatives)))
}

func (w *writer) opening() {
	f := w.facts
	w.add(render.Heading, render.Plain(w.choose("RF Exposure Evaluation|RF Exposure Report|Radio Frequency Exposure Assessment")))
	w.add(render.Line, render.Plain(f.Lab))
	w.add(render.Line, render.Plain(w.choose("Report No.: |Report number: ")+f.ReportNumber))
	w.add(render.Line, render.Plain(w.choose("Date of issue: |Issued: ")+f.Date))
	if f.Methods[0] != EULowPower && f.Methods[0] != EUField {
		w.add(render.Line, render.Plain("FCC ID: "+f.FCCID))
	}
	w.add(render.Heading, render.Plain(w.choose("Product description|Equipment under test|General information")))
	w.description()
	w.survey()
	if w.style.Clutter {
		w.clutterTable()
	}
}

func (w *writer) description() {
	f := w.facts
	facts := []statement{{"applicant", render.Plain(f.Maker)}, {"product", render.Plain(f.Product)}, {"model", render.Plain(f.Model)}}
	if w.hidden != Frequency && w.percent(60) {
		var spans []string
		for _, r := range f.Radios {
			spans = append(spans, r.Name+": "+w.span(r, megahertz)+" MHz")
		}
		facts = append(facts, statement{"frequency range", render.Plain(strings.Join(spans, "; "))})
	}
	if w.style.Clutter {
		facts = append(facts, statement{"power supply", render.Plain(w.digits("DC 3.3 V, 250 mA"))})
	}
	asTable := w.percent(65)
	t := wordTable([]string{"Item", "Description"})
	for _, s := range append(facts, w.product...) {
		if asTable {
			t.Rows = append(t.Rows, cellsOf([]render.Text{render.Plain(w.label(s.name)), s.value}))
		} else {
			w.add(render.Line, s.value.Between(w.label(s.name)+": ", ""))
		}
	}
	if asTable {
		w.table(t)
	}
}

func (w *writer) section(sec *section) {
	words := passageFor(sec.method)
	w.add(render.Heading, render.Plain(w.choose(words.title)))
	w.say(words.basis)
	w.say(words.formula)
	if caption, t := quotedTable(sec.method, w.facts.Occupational); w.style.Quotes && caption != "" {
		w.say(caption)
		w.table(t)
	}
	w.conditions(sec)
	w.calculation(sec)
	if sec.sum != nil {
		w.sum(sec)
	}
	w.highest(sec)
	w.say(words.conclusion)
}

// highest repeats the largest result, as a summary does.
func (w *writer) highest(sec *section) {
	top := slices.MaxFunc(sec.rows, func(a, b *row) int { return cmp.Compare(a.judged.printed.value, b.judged.printed.value) }).judged
	disputed := w.planted != nil && w.planted.role == top.role && w.planted.quoted != w.planted.printed
	if top.kind == Result && !disputed && w.choose("summary|none|none") == "summary" {
		w.add(render.Paragraph, sentence([]statement{{"highest " + w.name(top.role), w.quote(top).Between("", w.suffix(top.unit))}}))
	}
}

// conditions says what a reviewer must know to choose the limit.
func (w *writer) conditions(sec *section) {
	switch {
	case w.facts.Extremity:
		w.say("The device is worn on the wrist, so the 10-g extremity figures apply.|It is held in the hand only: 10-g extremity SAR is assessed.")
	case w.facts.Occupational:
		w.say("Only trained workers come near the antenna, so the occupational/controlled limits apply.")
	case sec.method == MPE || sec.method == SafeDistance:
		w.say("The general population limits apply.|The device is used in an uncontrolled environment.")
	case sec.method.nearBody():
		w.say("The device is used near the body, so 1-g SAR is considered.|Exposure condition: head and body.")
	}
	if len(w.facts.Radios) > 1 && !w.facts.Simultaneous {
		w.say("Only one radio transmits at a time.|The radios cannot transmit simultaneously.")
	}
}

func (w *writer) calculation(sec *section) {
	numbers := w.numberFields(sec)
	if w.style.Layout != Prose {
		numbers = w.bothUnits(w.paired(numbers))
	}
	numbers, aside := w.setAside(sec, numbers)
	w.add(render.Heading, render.Plain(w.choose("Results|Calculation|Evaluation results")))
	if w.style.Aside == InProductTable {
		for _, s := range aside {
			if !slices.ContainsFunc(w.product, func(p statement) bool { return p.name == s.name }) {
				w.product = append(w.product, s)
			}
		}
		aside = nil
	}
	if len(aside) > 0 && w.style.Layout == Prose {
		w.add(render.Paragraph, sentence(aside))
		aside = nil
	}
	w.layOut(sec, numbers)
	if len(aside) > 0 {
		w.add(render.Paragraph, sentence(aside).Between(w.choose("Note: |Remark: |"), ""))
	}
}

func (w *writer) layOut(sec *section, numbers []field) {
	const widestTransposed = 6
	all := func() []field {
		return slices.Concat(w.keyFields(sec), w.clutterFields(sec), w.ordered(numbers), w.verdictFields(sec))
	}
	switch w.style.Layout {
	case Rows:
		w.rowTable(sec, all())
	case TwoTables:
		w.twoTables(sec, numbers)
	case Transposed:
		w.transposed(sec, all(), widestTransposed)
	case LabelTable:
		w.transposed(sec, all(), 1)
	case LabelLines:
		w.labelLines(sec, slices.Concat(w.ordered(numbers), w.verdictFields(sec)))
	case Prose:
		w.prose(sec, numbers)
	}
}
