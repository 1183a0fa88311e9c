package reportgen

import "slices"

// band is a kind of radio, with its low, middle and high channels.
type band struct {
	names, modes []string
	channels     []float64
	typicalDBm   float64
}

func bandsFor(methods []Method) []band {
	ble := band{[]string{"BLE", "Bluetooth LE", "BT LE"}, []string{"GFSK", "LE Coded"}, []float64{2402, 2440, 2480}, 4}
	classic := band{[]string{"BT", "BR/EDR", "BT Classic"}, []string{"GFSK", "8DPSK"}, []float64{2402, 2441, 2480}, 6}
	zigbee := band{[]string{"Zigbee", "Thread"}, []string{"O-QPSK"}, []float64{2405, 2440, 2480}, 9}
	wifi := band{[]string{"2.4G Wi-Fi", "WLAN 2.4GHz", "WiFi"}, []string{"802.11b", "802.11g", "802.11n HT20"}, []float64{2412, 2437, 2462}, 17}
	wifi5 := band{[]string{"5G Wi-Fi", "WLAN 5GHz", "U-NII-1"}, []string{"802.11a", "802.11ac VHT20"}, []float64{5180, 5200, 5240}, 15}
	common := []band{ble, classic, zigbee, wifi, wifi5}
	switch methods[0] {
	case StepC:
		return []band{{[]string{"NFC", "RFID"}, []string{"ASK"}, []float64{13.56}, 15}}
	case OneMilliwatt:
		return []band{
			{[]string{"Remote", "SRD"}, []string{"OOK"}, []float64{433.92}, -14},
			{[]string{"2.4G link", "Proprietary"}, []string{"GFSK"}, []float64{2405, 2440, 2475}, -6},
		}
	case EULowPower, EUField:
		return append(common, band{[]string{"SRD", "LoRa"}, []string{"FSK"}, []float64{863.5, 868.3, 869.5}, 12})
	default:
		return append(common,
			band{[]string{"LoRa", "Sub-GHz"}, []string{"CSS", "FSK"}, []float64{902.3, 914.9, 927.5}, 19},
			band{[]string{"LTE Band 5", "LTE B5"}, []string{"QPSK", "16QAM"}, []float64{824.7, 836.5, 848.3}, 22},
			band{[]string{"LTE Band 2", "LTE B2"}, []string{"QPSK", "16QAM"}, []float64{1850.7, 1880, 1909.3}, 22},
		)
	}
}

func randomRadios(d dice, f *Facts, count int) []Radio {
	bands := shuffled(d, bandsFor(f.Methods))
	count = min(count, len(bands))
	everyChannel := !f.WholeBand && d.percent(55)
	everyMode := !f.WholeBand && count < 3 && d.percent(30)
	surveyed := !f.WholeBand && !everyChannel && !everyMode && slices.Contains([]Method{StepA, StepAThreshold, MPE}, f.Methods[0]) && d.percent(60)
	lowestGain := -3.0
	if slices.Contains(f.Methods, EULowPower) {
		lowestGain = 0 // so that the e.i.r.p. is the greater power
	}
	radios := make([]Radio, count)
	for i, b := range bands[:count] {
		r := Radio{
			Name: pick(d, b.names...), LowMHz: b.channels[0], HighMHz: b.channels[len(b.channels)-1],
			TargetDBm:   b.typicalDBm + d.between(-5, 2, pick(d, 1, 0.5)),
			ToleranceDB: pick(d, 1, 1, 1, 1.5, 2),
			GainDBi:     d.between(lowestGain, 5, pick(d, 0.01, 0.1, 0.5)),
		}
		modes, channels := b.modes, b.channels
		if !everyMode {
			modes = []string{pick(d, modes...)}
		}
		if !everyChannel {
			channels = []float64{pick(d, channels...)}
		}
		for _, mode := range modes {
			for _, mhz := range channels {
				r.Channels = append(r.Channels, Channel{mode, mhz, randomOffset(d)})
			}
		}
		if surveyed {
			r.survey(d, b.channels, either(f.Methods[0].nearBody(), r.HighMHz, r.LowMHz))
		}
		radios[i] = r
	}
	return radios
}

// survey makes the channel with the strictest limit the strongest too, so that it is the worst beyond dispute.
func (r *Radio) survey(d dice, channels []float64, strictest float64) {
	worst := &r.Channels[0]
	worst.MHz, worst.OffsetDB = strictest, d.between(0.2, 0.9, 0.01)
	for _, mhz := range channels {
		if mhz != strictest {
			r.Weaker = append(r.Weaker, Channel{worst.Mode, mhz, d.between(-0.9, 0.1, 0.01)})
		}
	}
}

// randomOffset stays inside the smallest tolerance.
func randomOffset(d dice) float64 { return d.between(-0.9, 0.9, 0.01) }
