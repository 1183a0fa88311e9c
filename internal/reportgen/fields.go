package reportgen

import (
	"slices"
	"strings"

	"rfaudit/internal/reportgen/render"
)

// field is one column of a section, before a layout decides which way it runs.
type field struct {
	role    role // empty for words, such as a mode or a verdict
	name    string
	unit    unit
	figures []*figure     // one for each row; nil for words
	cells   []render.Text // one for each row
}

// number prints a figure at its own place.
func (w *writer) number(f *figure) render.Text {
	const tiny = 0.01
	s := f.printed.String()
	if w.style.Scientific && (f.kind == Result || f.kind == Sum) && f.printed.value < tiny && !f.unit.logarithmic() {
		s = f.printed.scientific()
	}
	w.printed[f.id] = w.digits(s)
	return render.Marked(w.digits(s), f.id)
}

// quote repeats a figure that is printed elsewhere.
func (w *writer) quote(f *figure) render.Text { return render.Plain(w.digits(f.quoted.String())) }

func (w *writer) span(r Radio, u unit) string {
	edge := func(mhz float64) string { return w.digits(exactly(convert(mhz, megahertz, u)).String()) }
	if r.LowMHz == r.HighMHz {
		return edge(r.LowMHz)
	}
	return edge(r.LowMHz) + w.choose("-|-| - |~") + edge(r.HighMHz)
}

// numberFields lists a section's printed figures in the order of calculation, a role's units side by side.
func (w *writer) numberFields(sec *section) []field {
	var fields []field
	for i, first := range sec.rows[0].figures {
		if !first.shown {
			continue
		}
		f := field{role: first.role, name: w.name(first.role), unit: first.unit}
		for _, r := range sec.rows {
			cell := w.number(r.figures[i])
			if f.role == frequency && w.facts.WholeBand {
				cell = render.Plain(w.span(w.facts.Radios[r.radio], f.unit))
			}
			f.figures, f.cells = append(f.figures, r.figures[i]), append(f.cells, cell)
		}
		at := len(fields)
		if sibling := indexOf(fields, f.role); sibling >= 0 {
			at = sibling + 1
		}
		fields = slices.Insert(fields, at, f)
	}
	return fields
}

func indexOf(fields []field, r role) int {
	return slices.IndexFunc(fields, func(f field) bool { return f.role == r })
}

func (w *writer) wordField(sec *section, names string, word func(*row) string) field {
	f := field{name: w.choose(names)}
	for _, r := range sec.rows {
		f.cells = append(f.cells, render.Plain(word(r)))
	}
	return f
}

func (w *writer) hasModes() bool {
	return slices.ContainsFunc(w.facts.Radios, func(r Radio) bool {
		return r.Channels[0].Mode != r.Channels[len(r.Channels)-1].Mode
	})
}

// rowName names a row in words, short of its frequency.
func (w *writer) rowName(r *row) string {
	return w.facts.Radios[r.radio].Name + either(w.hasModes(), " "+r.channel.Mode, "")
}

// keyFields say which radio and mode a row is about.
func (w *writer) keyFields(sec *section) []field {
	fields := []field{w.wordField(sec, "radio|band|technology|transmitter|service", func(r *row) string { return w.facts.Radios[r.radio].Name })}
	if w.hasModes() || w.style.Clutter {
		fields = append(fields, w.wordField(sec, "mode|modulation|test mode", func(r *row) string { return r.channel.Mode }))
	}
	if w.hidden != Frequency && !w.facts.WholeBand && w.choose("channels|none|none") == "channels" {
		fields = append(fields, w.wordField(sec, "channel|CH|test channel", w.channelName))
	}
	return fields
}

// channelName is a channel's number where the band has numbers, or else its place in the band.
func (w *writer) channelName(r *row) string {
	radio, mhz := w.facts.Radios[r.radio], r.channel.MHz
	if strings.HasPrefix(r.channel.Mode, "802.11") && w.choose("numbered|numbered|placed") == "numbered" {
		return exactly((mhz - either(mhz < 5000, 2407., 5000)) / 5).String()
	}
	return either(mhz == radio.LowMHz, "Low", either(mhz == radio.HighMHz, "High", "Middle"))
}

func (w *writer) clutterFields(sec *section) []field {
	if !w.style.Clutter {
		return nil
	}
	count := 0
	return []field{pick(w.dice,
		w.wordField(sec, "antenna port|chain|sample no.", func(*row) string { return "1" }),
		w.wordField(sec, "supply (V)|test voltage (V)", func(*row) string { return w.digits("3.3") }),
		w.wordField(sec, "power setting|software index", func(r *row) string { return exactly(float64(40 + 3*r.radio)).String() }),
		w.wordField(sec, "item|record", func(*row) string { count++; return exactly(float64(count)).String() }),
	)}
}

func (w *writer) verdict() string { return w.choose("Pass|PASS|Complies|Compliant|OK") }

func (w *writer) verdictFields(sec *section) []field {
	if w.choose("verdicts|verdicts|none") == "none" {
		return nil
	}
	return []field{w.wordField(sec, "verdict|conclusion|outcome|status", func(*row) string { return w.verdict() })}
}

// paired folds a tolerance into its target, and a numeric threshold into its result.
func (w *writer) paired(fields []field) []field {
	if !w.style.Paired {
		return fields
	}
	for _, pair := range []struct {
		first, second role
		sign          string
	}{{target, tolerance, w.choose("±| ± ")}, {exclusion, exclusionMax, w.choose("<| < | ≤ ")}} {
		a, b := indexOf(fields, pair.first), indexOf(fields, pair.second)
		if a < 0 || b < 0 {
			continue
		}
		for i, cell := range fields[b].cells {
			fields[a].cells[i] = fields[a].cells[i].Then(cell.Between(pair.sign, ""))
		}
		fields[a].figures = slices.Concat(fields[a].figures, fields[b].figures)
		fields = slices.Delete(fields, b, b+1)
	}
	return fields
}

// bothUnits folds a power in mW into its level, as in 4.00 dBm (2.51 mW).
func (w *writer) bothUnits(fields []field) []field {
	i := indexOf(fields, maxPower)
	if !w.style.Paired || w.style.Layout == TwoTables || i < 0 || i+1 == len(fields) || fields[i+1].role != maxPower || w.percent(50) {
		return fields
	}
	level, linear := &fields[i], fields[i+1]
	for r, cell := range linear.cells {
		level.cells[r] = level.cells[r].Then(cell.Between(w.suffix(level.unit)+" (", w.suffix(linear.unit)+")"))
	}
	level.unit, level.figures = plain, slices.Concat(level.figures, linear.figures)
	return slices.Delete(fields, i+1, i+2)
}

// ordered moves whole roles about, so that a value stays beside its other unit.
func (w *writer) ordered(fields []field) []field {
	if !w.style.Shuffled {
		return fields
	}
	rank := map[role]int{}
	for i, f := range shuffled(w.dice, fields) {
		rank[f.role] = i
	}
	slices.SortStableFunc(fields, func(a, b field) int { return rank[a.role] - rank[b.role] })
	return fields
}

// alike tells whether two rows of a field can be printed as one.
func (w *writer) alike(f field, a, b int) bool {
	return f.cells[a].String() == f.cells[b].String() && (w.planted == nil || !slices.Contains(f.figures, w.planted))
}

// setAside takes the fields that need not be repeated on every row out of the calculation, and words each as a statement.
func (w *writer) setAside(sec *section, fields []field) (kept []field, aside []statement) {
	movable := []role{distance, testRange, gain, duty, cableLoss, tolerance}
	if w.style.Aside == InNote {
		movable = append(movable, exclusionMax, densityLimit, fieldLimit, powerLimit)
	}
	for _, f := range fields {
		if w.style.Aside != InEveryRow && f.unit != numeric && slices.Contains(movable, f.role) {
			if value, ok := w.shared(sec, f); ok {
				aside = append(aside, statement{w.spelledOut(f.role), value})
				continue
			}
		}
		kept = append(kept, f)
	}
	return kept, aside
}

// shared words a field that has one value for the device, or an input that has one for each radio.
func (w *writer) shared(sec *section, f field) (render.Text, bool) {
	var perRadio []render.Text
	uniform := true
	for i, r := range sec.rows {
		uniform = uniform && w.alike(f, 0, i)
		if i == 0 || r.radio != sec.rows[i-1].radio {
			perRadio = append(perRadio, f.cells[i].Between("", w.suffix(f.unit)+" for "+w.facts.Radios[r.radio].Name))
		}
	}
	if uniform {
		return f.cells[0].Between("", w.suffix(f.unit)), true
	}
	return render.Join(perRadio, "; "), f.figures[0].kind == input
}

// spelledOut names a role where no column explains it.
func (w *writer) spelledOut(r role) string {
	if r == distance {
		return w.choose("minimum separation distance|distance between antenna and user|separation from the body")
	}
	return w.name(r)
}

// header is a field's label on one line.
func (w *writer) header(f field) string {
	return strings.TrimSpace(w.label(f.name) + " " + w.bracketed(f.unit))
}
