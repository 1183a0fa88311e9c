package rules_test

import (
	"fmt"

	"rfaudit/rules"
)

func Example() {
	earbud := rules.Source{Frequency: 2480, Power: rules.DBm(4).Milliwatts(), Gain: 2, Distance: 5}
	for _, method := range []rules.Method{rules.FCCPth, rules.FCCMPE} {
		e, err := rules.Evaluate(method, earbud)
		if err != nil {
			fmt.Printf("%s: %v\n", method.Title(), err)
			continue
		}
		fmt.Printf("%s: margin %.2f dB\n%s\n", method.Title(), e.Margin, e.Working)
	}
	// Output:
	// SAR-based exemption: margin 0.34 dB
	// max(2.512 mW conducted, 2.427 mW ERP) = 2.512 mW ≤ 3060 × (0.5 cm / 20 cm)^1.905 = 2.717 mW
	// Maximum permissible exposure: applies from 20 cm outward; closer than that, SAR applies up to 6 GHz
}

func ExampleLookupBand() {
	band, _ := rules.LookupBand("LTE B13")
	fmt.Println(band.Name, band.Transmit, band.Contains(707.5))
	// Output: LTE Band 13 [{777 787}] false
}
