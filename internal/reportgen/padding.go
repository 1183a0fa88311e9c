package reportgen

import (
	"fmt"
	"strings"

	"rfaudit/internal/reportgen/render"
)

// padder writes the pages around a calculation. It has dice of its own, so the calculation reads the same without them.
type padder struct {
	*writer
}

// pad puts a cover before the blocks, and the lab's standing matter before or after them.
func (w *writer) pad(blocks []render.Block) []render.Block {
	p := padder{&writer{sheet: w.sheet, wording: &wording{dice: newDice(w.style.Seed, paddingStream), style: w.style, chosen: map[string]string{}}}}
	p.cover()
	p.someOf(p.revisions, p.contents(blocks))
	var after []func()
	for _, part := range shuffled(p.dice, []func(){p.addresses, p.accreditations, p.equipment, p.uncertainty, p.sample, p.references}) {
		if p.percent(50) {
			after = append(after, part)
		} else {
			p.someOf(part)
		}
	}
	p.blocks = append(p.blocks, blocks...)
	p.someOf(after...)
	p.line("End of report " + p.facts.ReportNumber)
	return p.blocks
}

func (p padder) someOf(parts ...func()) {
	for _, part := range parts {
		if p.percent(75) {
			part()
		}
	}
}

func (p padder) heading(alternatives string) {
	p.add(render.Heading, render.Plain(p.choose(alternatives)))
}

func (p padder) line(text string) { p.add(render.Line, render.Plain(text)) }

// pattern fills each # with a digit.
func (p padder) pattern(alternatives string) string {
	return strings.Map(func(r rune) rune {
		if r == '#' {
			return pick(p.dice, []rune("0123456789")...)
		}
		return r
	}, pick(p.dice, strings.Split(alternatives, "|")...))
}

func (p padder) date(year int) string {
	return fmt.Sprintf(p.choose("%[1]d-%02[2]d-%02[3]d|%02[3]d.%02[2]d.%[1]d|%[2]d/%[3]d/%[1]d|%[1]d.%02[2]d.%02[3]d"), year, 1+p.IntN(12), 1+p.IntN(28))
}

func (p padder) decimal(low, high float64) string {
	return p.digits(fmt.Sprintf("%.2f", p.between(low, high, 0.01)))
}

func (p padder) address() string {
	return p.pattern("Unit 1#, 2## Marlpit Road, Eastwold EW# 4QT|No. 1##, Building 3, Qinglan Park, Haiwen 518###|4### Alder Flats Drive, Suite 2##, Corwin, OR 97###|Lerchenfeld 2#, 7#### Obertalheim")
}

func (p padder) cover() {
	f := p.facts
	p.heading("Test Report|Assessment Report|Technical Report")
	p.line("Prepared for " + f.Maker)
	p.line(p.address())
	p.line("Prepared by " + f.Lab)
	p.line(p.pattern("Tel: +44 1632 960###  Fax: +44 1632 960###|Phone (503) 555-01##"))
	p.line(p.pattern("Project No.: 47########|Order number: 1#####-0#|Job 2#.####"))
	p.line("Sample received: " + p.date(2018))
	p.line(fmt.Sprintf("This report has %d pages. Form %s", 6+p.IntN(20), p.pattern("QF-1## Rev. 2.#|TRF 0## V1.#")))
	p.add(render.PageBreak, render.Text{})
}

func (p padder) revisions() {
	p.heading("Revision history|Document history|Report issue record")
	rows := [][]string{{p.choose("Rev.|Version|Issue"), "Date", "Description", "Pages affected"}}
	for i := range 1 + p.IntN(3) {
		change := either(i == 0, "First issue", p.pattern("Corrected the address in section 1.#|Added model 2##0|Table # updated after review"))
		rows = append(rows, []string{fmt.Sprintf(p.choose("%02d|1.%d|R%d"), i), p.date(2018), change, either(i == 0, "All", p.pattern("1#|4, 6"))})
	}
	p.table(wordTable(rows...))
}

func (p padder) contents(blocks []render.Block) func() {
	return func() {
		p.heading("Contents|Table of contents")
		section, page := 0, 3
		for _, b := range blocks {
			if b.Kind == render.Heading {
				section, page = section+1, page+p.IntN(2)
				p.add(render.Line, b.Text.Between(fmt.Sprintf(p.choose("%d |%d. |2.%d "), section), fmt.Sprint(p.choose(" ............ | "), page)))
			}
		}
	}
}

func (p padder) addresses() {
	p.heading("Client information|Applicant and manufacturer")
	p.table(wordTable([]string{"Party", "Name", "Address"},
		[]string{"Applicant", p.facts.Maker, p.address()}, []string{"Factory", "Tolliver Assembly Ltd", p.address()}))
}

func (p padder) accreditations() {
	p.heading("Test facility|Accreditations")
	p.add(render.Paragraph, render.Plain(p.pattern("The laboratory holds certificate 4###.01 under ISO/IEC 17025:2017. Its site registration number is 7#####, "+
		"its designation number ZZ1### and its company number 2####. The 3 m chamber measures 9 m by 6 m by 6 m.")))
}

func (p padder) equipment() {
	p.heading("Test equipment|Instruments used|Equipment list")
	rows := [][]string{{p.choose("Equipment|Instrument|Description"), "Manufacturer", "Model", p.choose("Serial No.|S/N|Asset"), p.choose("Cal. due|Last calibration")}}
	names := shuffled(p.dice, []string{
		"Power sensor", "Power meter", "Spectrum analyser 9 kHz-26.5 GHz", "Attenuator 10 dB", "Horn antenna", "Signal generator", "Amplifier 2 W", "RF cable 1.5 m", "E-field probe",
	})
	for _, name := range names[:3+p.IntN(5)] {
		rows = append(rows, []string{name, p.pattern("Halvern|Oriel & Stade|Kestrane"), p.pattern("PS-2#|N9##0A|3###|8#0"), p.pattern("10####|MY5#######|0###|1###"), p.date(2027)})
	}
	p.table(wordTable(rows...))
}

func (p padder) uncertainty() {
	p.heading("Measurement uncertainty|Uncertainty of measurement")
	p.say("The figures are expanded with k = 2, for a confidence of about 95 %.|A coverage factor of 1.96 gives a confidence level of 95 %.")
	sign := p.choose("±|± |")
	p.table(wordTable([]string{p.choose("Parameter|Test item"), p.choose("Uncertainty|Expanded uncertainty")},
		[]string{"Conducted output power", sign + p.decimal(0.3, 1.5) + " dB"},
		[]string{"Power spectral density", sign + p.decimal(0.5, 3) + " dB"},
		[]string{"Radiated emissions, 1 GHz to 18 GHz", sign + p.decimal(3.5, 5.5) + " dB"},
		[]string{"Duty cycle", sign + p.decimal(0.1, 2) + " %"},
		[]string{"Frequency", sign + p.pattern("1#") + " Hz"}))
}

func (p padder) sample() {
	p.heading("Test sample|Sample identification")
	p.line("Serial number: " + p.pattern("00####|24########"))
	p.line("Hardware version: " + p.pattern("V1.#|2.#"))
	p.line("Software version: " + p.pattern("3.#.1#|1.0#"))
	p.line(p.digits(p.pattern("Adapter: 100-240 V, 50/60 Hz, output 5.0 V, 2.0 A, 10 W|Battery: 3.7 V, 1##0 mAh")))
	p.line(p.pattern("Size: 8# x 4# x 1# mm|Weight: 1## g|USB cable: 8# cm, shielded"))
}

func (p padder) references() {
	p.heading("Related documents|Other reports on this product")
	p.line(p.pattern("[1] Safety report 2#####-S#, to IEC 62368-1:2018, clause 5.#.#"))
	p.line(p.pattern("[2] Emissions report 2#####-E#, to CISPR 32:2015, class B"))
}
