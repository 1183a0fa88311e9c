package reportgen

import (
	"bytes"
	"fmt"
	"math"

	"rfaudit/internal/reportgen/render"
)

// Text returns a text report of about 3 KB for benchmarks. Each seed gives another, and one in ten holds a mistake.
func Text(seed uint64) ([]byte, error) {
	spec := Random(seed)
	spec.Style.Form = pick(newDice(seed, styleStream), render.FixedWidth, render.FixedWidth, render.Tabbed, render.Markdown)
	spec.Style.Clutter, spec.Style.Quotes, spec.Style.Padding = true, true, false
	if seed%10 == 0 {
		spec.Flaw = OneMistake
	}
	report, err := spec.Generate()
	return report.Data, err
}

// WithRows returns a correct MPE report whose one table has that many rows.
func WithRows(rows int, form render.Form) (Report, error) {
	return plainSpec(0, rows, form).Generate()
}

// WithPages returns a correct PDF of that many pages, each with an MPE evaluation of its own.
func WithPages(pages int) ([]byte, error) {
	const rowsPerPage = 12
	var whole render.Document
	for page := range uint64(max(pages, 0)) {
		spec := plainSpec(page, rowsPerPage, render.RuledPDF)
		w := newWriter(newSheet(spec.Facts, spec.Habits), spec.Style, "")
		if page > 0 {
			w.add(render.PageBreak, render.Text{})
		}
		w.section(w.sections[0])
		whole.Blocks = append(whole.Blocks, w.blocks...)
	}
	data, _, err := render.Save(whole, render.RuledPDF)
	return data, err
}

// Sentences describes a correct MPE report in prose, each of whose sentences states a power and a gain.
type Sentences struct {
	// Separator makes paragraphs of them, or one line.
	Separator string
	// Worked adds the power density to each.
	Worked bool
}

// Generate writes that many sentences.
func (s Sentences) Generate(sentences int) []byte {
	d := newDice(0, factsStream)
	var text bytes.Buffer
	text.WriteString("RF Exposure Evaluation\n\nThe MPE limit of 47 CFR 1.1310 is 1.0 mW/cm² at 2437 MHz. The distance is 20 cm.\n\n")
	for i := range sentences {
		dBm, dBi := d.between(10, 24, 0.01), d.between(1, 6, 0.01)
		fmt.Fprintf(&text, "In setup %d the output power is %.2f dBm and the antenna gain is %.2f dBi", i+1, dBm, dBi)
		if s.Worked {
			fmt.Fprintf(&text, ", so the power density is %.5f mW/cm²", math.Pow(10, (dBm+dBi)/10)/(4*math.Pi*20*20))
		}
		text.WriteString("." + s.Separator)
	}
	text.WriteString("\n\nThe device complies with the exposure limits.\n")
	return text.Bytes()
}

// plainSpec keeps everything fixed but the readings, so that only size varies.
func plainSpec(seed uint64, rows int, form render.Form) Spec {
	d := newDice(seed, factsStream)
	facts := randomIdentity(d)
	radio := Radio{Name: "WLAN", LowMHz: 2412, HighMHz: 2462, TargetDBm: 17, GainDBi: 2.4}
	for i := range max(rows, 1) {
		const channels = 11
		radio.Channels = append(radio.Channels, Channel{
			Mode:     fmt.Sprintf("Setup %d", 1+i/channels),
			MHz:      radio.LowMHz + 5*float64(i%channels),
			OffsetDB: d.between(-6, 6, 0.01),
		})
	}
	facts.Methods, facts.Radios, facts.DistanceMM = []Method{MPE}, []Radio{radio}, 200
	return Spec{
		Facts:  facts,
		Habits: Habits{Rounding: CarryUnrounded, PowerDecimals: 2, ResultDecimals: 4, Linear: true},
		Style:  Style{Form: form, Layout: Rows, Aside: InEveryRow, HeaderLevels: 1},
		Flaw:   Correct,
	}
}
