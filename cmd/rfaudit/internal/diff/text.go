package diff

import (
	"rfaudit/cmd/rfaudit/internal/output"
	"rfaudit/cmd/rfaudit/internal/phrase"
	"rfaudit/cmd/rfaudit/internal/terminal"
)

// Text writes a comparison for the terminal.
func Text(w *terminal.Writer, c *Comparison) {
	if c.Caution != "" {
		w.Linef("%s\n", w.Paint(terminal.Doubtful, c.Caution))
	}
	w.Linef("%s", w.Paint(terminal.Strong, c.Headline()))
	for _, group := range c.Groups {
		writeGroup(w, group)
	}

	w.Linef("\n%s", w.Paint(terminal.Strong, heading("Inputs that changed", len(c.Inputs))))
	var rows [][]terminal.Cell
	for _, in := range c.Inputs {
		rows = append(rows, []terminal.Cell{{Text: in.Old, Right: true}, {Text: "→"}, {Text: in.New}, {Text: in.Place}})
	}
	w.Table("  ", rows)

	w.Linef("\n%s", w.Paint(terminal.Strong, heading("Margins that changed", len(c.Margins))))
	rows = nil
	for _, m := range c.Margins {
		rows = append(rows, []terminal.Cell{{Text: m.Transmitter().Name}, {Text: phrase.Method(m.Transmitter())}, {Text: m.Before()}, {Text: "→"}, {Text: m.After()}})
	}
	w.Table("  ", rows)

	w.Linef("\n%s", terminal.Safe("Before: "+c.Old.File+": "+output.Summary(c.Old)))
	w.Linef("%s", terminal.Safe("Now:    "+c.New.File+": "+output.Summary(c.New)))
}

func heading(title string, rows int) string {
	if rows == 0 {
		return title + ": none found"
	}
	return title
}

func writeGroup(w *terminal.Writer, group Group) {
	styles := map[Fate]terminal.Style{New: terminal.Bad, Remaining: terminal.Bad, Unconfirmed: terminal.Doubtful, Mended: terminal.Good}
	w.Linef("\n%s", w.Paint(styles[group.Fate], string(group.Fate)))
	for _, f := range group.Findings {
		w.Linef("  %s: %s %s", f.Severity, terminal.Safe(f.Message), w.Paint(terminal.Faint, "["+f.Rule+"]"))
		for _, line := range []string{f.Place, f.Remark, phrase.Corrected(f.Corrected)} {
			if line != "" {
				w.Linef("    %s", terminal.Safe(line))
			}
		}
		if f.Waiver != "" {
			w.Linef("    waived: %s", terminal.Safe(f.Waiver))
		}
	}
}
