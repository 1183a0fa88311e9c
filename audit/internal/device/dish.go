package device

import (
	"slices"

	ws "rfaudit/audit/internal/worksheet"
	m "rfaudit/internal/measure"
	"rfaudit/rules"
)

// addDish adds the dish behind the density in its near field, which stands for all regions.
func (a *assembler) addDish(e *ws.Entry) {
	efficiency, feed := worked(e, m.Efficiency), powerIn(e)
	if efficiency == nil || feed == nil || e.Role() != m.Density || e.Topics.Has(m.OnOffAxis) || e.Topics&(m.OnSurface|m.OnNearRegion) == m.OnSurface || len(e.Working.Args) < 3 {
		return
	}
	t := a.underEachLimit(e, m.DensityLimit, levels)[0]
	t.Method, t.Diameter, t.Frequency = rules.FCCAperture, a.given(e, m.Diameter), a.frequency(e, nil, rules.FCCAperture)
	c := takeApart(feed)
	if t.Power, t.Duty = c.power, c.duty; c.gain.Value != 0 { // the loss on the way to the feed
		t.Power.Value, t.Power.From = t.Power.Value*c.gain.Value, slices.Concat(t.Power.From, c.gain.From)
	}
	if gain := efficiency.Find(m.Gain); gain != nil {
		t.Gain = givenAs(gain)
	} else {
		dish := rules.Dish{Diameter: rules.Millimetres(t.Diameter.Value), Frequency: rules.Megahertz(t.Frequency.Value)}
		t.Gain = givenAs(efficiency)
		t.Gain.Value /= dish.Efficiency(0)
	}
	if t.Doubtful = t.Doubtful || !isFirm(e) || c.isRadiated; t.Diameter.Value > 0 && t.Power.Value > 0 {
		a.add(t)
		a.Transmitters[len(a.Transmitters)-1].Name = "Dish of " + ws.Short(t.Diameter.Value, m.Metre) + " at " + ws.Short(t.Frequency.Value, m.Gigahertz)
	}
}
