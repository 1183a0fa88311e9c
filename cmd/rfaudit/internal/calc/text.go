package calc

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"rfaudit/cmd/rfaudit/internal/terminal"
	"rfaudit/rules"
)

// Text writes the sheet for a person.
func (s *Sheet) Text(w *terminal.Writer) {
	s.Source.write(w)
	for _, r := range s.Results {
		r.write(w)
	}
	if len(s.NotApplicable) > 0 {
		w.Linef("\n%s", w.Paint(terminal.Strong, "Not applicable"))
		rows := make([][]terminal.Cell, len(s.NotApplicable))
		for i, r := range s.NotApplicable {
			rows[i] = []terminal.Cell{{Text: name(r.Method)}, {Text: r.Reason, Style: terminal.Faint}}
		}
		w.Table("  ", rows)
	}
	if s.Source.Power != 0 {
		w.Linef("\nOne exclusion or exemption is enough in each regime; without any, the source must be evaluated.")
	}
	if slices.ContainsFunc(s.Results, func(r Result) bool { return r.Unconfirmed }) {
		w.Linef("Unconfirmed: the limit, or this use of it, is common practice but was not checked against the source.")
	}
}

func (s *Source) write(w *terminal.Writer) {
	tier, part := "general population", "head and body"
	if s.Occupational {
		tier = "occupational"
	}
	if s.Extremity {
		part = "extremity"
	}
	given := []string{number(s.Frequency, 8) + " MHz"}
	if s.Power != 0 {
		given = append(given, fmt.Sprintf("%s, %s dBi, duty cycle %s %%, at %s mm", power(s.Power), number(s.Gain, 4), number(s.Duty*100, 4), number(s.Distance, 6)))
	}
	optional := func(format string, x float64) {
		if x != 0 {
			given = append(given, fmt.Sprintf(format, number(x, 4)))
		}
	}
	optional("a dish of %s m", s.Diameter.Metres())
	optional("measured SAR %s W/kg", float64(s.MeasuredSAR))
	optional("scaled by %s", s.Scaling)
	optional("measured E %s V/m", float64(s.MeasuredE))
	optional("measured H %s A/m", float64(s.MeasuredH))
	w.Linef("%s; %s, %s", strings.Join(given, ", "), tier, part)
	if s.Power != 0 {
		w.Linef("Time-averaged: conducted %s, EIRP %s, ERP %s", power(s.AveragePower), power(s.EIRP), power(s.ERP))
	}
}

func (r *Result) write(w *terminal.Writer) {
	verdict := w.Paint(terminal.Good, "met")
	if !r.Passes {
		verdict = w.Paint(terminal.Bad, "not met")
	}
	doubt := ""
	if r.Unconfirmed {
		doubt = ", " + w.Paint(terminal.Doubtful, "unconfirmed")
	}
	w.Linef("\n%s: %s, margin %+.2f dB%s   %s",
		w.Paint(terminal.Strong, name(r.Method)), verdict, r.Margin, doubt, w.Paint(terminal.Faint, "("+r.Citation+")"))
	w.Linef("  %s", r.Working)
}

func name(m rules.Method) string { return string(m.Regime()) + " " + m.Title() }

func power(p rules.Milliwatts) string { return fmt.Sprintf("%s mW (%.2f dBm)", number(p, 4), p.DBm()) }

// number prints x to so many significant digits, without an exponent where it is of everyday size.
func number[T ~float64](x T, significant int) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(float64(x), 'g', significant, 64), 64)
	return fmt.Sprintf("%.12g", rounded)
}
