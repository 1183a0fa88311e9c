package rules

import (
	"errors"
	"fmt"
)

// ChargerShare is the part of the field limits that a wireless charger must stay under (KDB 680106 D01).
const ChargerShare = 0.5

// maxEUSARFrequency is where the EU's limits on SAR end (1999/519/EC, Annex II).
const maxEUSARFrequency Megahertz = 10e3

// A gain outside these efficiencies is not that of the dish. One that is too low would hide its near field.
const leastEfficiency, mostEfficiency = 0.1, 1.05

func reportedSAR(r Regime) func(Source) (Evaluation, error) {
	return func(s Source) (Evaluation, error) {
		switch {
		case s.MeasuredSAR == 0:
			return Evaluation{}, errors.New("needs a measured SAR")
		case s.Frequency > maxSARFrequency && r != EU:
			return Evaluation{}, errAboveSAR
		case s.Frequency > maxEUSARFrequency:
			return Evaluation{}, errors.New("applies up to 10 GHz")
		case s.Frequency < minSARFrequency:
			return Evaluation{}, errors.New("applies from 100 kHz")
		}
		sar, text := s.MeasuredSAR, ""
		if s.Scaling != 0 && s.Scaling != 1 {
			sar, text = sar*WattsPerKg(s.Scaling), fmt.Sprintf("%s W/kg × %s = ", given(sar), figure(s.Scaling))
		}
		return compare(text, sar, "", SARLimit(r, s.Tier, s.Mass), "W/kg"), nil
	}
}

// measuredField judges the field that comes closer to a share of its limit.
func measuredField(r Regime, share float64) func(Source) (Evaluation, error) {
	return func(s Source) (Evaluation, error) {
		electric, hasElectric := EFieldLimit(r, s.Tier, s.Frequency)
		magnetic, hasMagnetic := HFieldLimit(r, s.Tier, s.Frequency)
		switch {
		case s.MeasuredE == 0 && s.MeasuredH == 0:
			return Evaluation{}, errors.New("needs a measured field")
		case !hasElectric || !hasMagnetic:
			return Evaluation{}, errors.New("has no limit on fields at this frequency")
		case float64(s.MeasuredE/electric.Value) > float64(s.MeasuredH/magnetic.Value):
			return compareField(s.MeasuredE, electric, share, "V/m"), nil
		}
		return compareField(s.MeasuredH, magnetic, share, "A/m"), nil
	}
}

func compareField[T ~float64](field T, limit Limit[T], share float64, unit string) Evaluation {
	formula := ""
	if share != 1 {
		formula = fmt.Sprintf("%s %% of %s = ", given(100*share), figure(limit.Value))
	}
	e := compare("", field, formula, limit.Value*T(share), unit)
	e.Margin, e.Unconfirmed = 2*e.Margin, limit.Unconfirmed // power goes with the square of a field
	return e
}

func evaluateCharger(s Source) (Evaluation, error) {
	if s.Frequency >= 1 {
		return Evaluation{}, errors.New("applies under 1 MHz")
	}
	return measuredField(FCC, ChargerShare)(s)
}

func evaluateAperture(s Source) (Evaluation, error) {
	if s.Diameter == 0 {
		return Evaluation{}, errors.New("needs the diameter of a dish")
	}
	limit, ok := DensityLimit(FCC, s.Tier, s.Frequency)
	if !ok {
		return Evaluation{}, errMPERange
	}
	dish, feed := Dish{s.Diameter, s.Frequency}, s.AveragePower()
	if efficiency := dish.Efficiency(s.Gain); efficiency < leastEfficiency || efficiency > mostEfficiency {
		return Evaluation{}, fmt.Errorf("needs the gain of the dish: %s dBi would be an aperture efficiency of %s %%", figure(s.Gain), figure(100*efficiency))
	}
	region := "in the near field, "
	if s.Distance > dish.NearFieldEnd() {
		region = "at " + figure(s.Distance.Metres()) + " m, "
	}
	text := fmt.Sprintf("%s W into a dish of %s m gives, %s", figure(feed.Watts()), given(s.Diameter.Metres()), region)
	e := compare(text, dish.Density(feed, s.Gain, s.Distance), "", limit, "mW/cm²")
	e.Unconfirmed = s.Distance > dish.NearFieldEnd() && s.Distance < dish.FarFieldStart() // the fall as 1/R
	return e, nil
}
