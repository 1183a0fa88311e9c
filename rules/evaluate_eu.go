package rules

import (
	"errors"
	"fmt"
)

// The standard compares the power into the antenna or the total radiated, so gain plays no part.
func evaluateLowPower(s Source) (Evaluation, error) {
	if s.Frequency < 10 || s.Frequency > 300e3 {
		return Evaluation{}, errors.New("applies from 10 MHz to 300 GHz")
	}
	return compare("", s.AveragePower(), "", Pmax(s.Tier, s.Mass), "mW"), nil
}

func evaluateEULevel(s Source) (Evaluation, error) {
	if s.Tier != General {
		return Evaluation{}, errors.New("1999/519/EC has levels for the general public only")
	}
	// Reports apply the far-field formula at 20 cm whatever the wavelength.
	if least := min(NearFieldRadius(s.Frequency), MobileDistance); s.Distance < least {
		return Evaluation{}, fmt.Errorf("the far-field formula applies from %s mm outward", figure(least))
	}
	e, ok := compareDensity(EU, s)
	if !ok {
		return e, errDensityRange
	}
	return e, nil
}
