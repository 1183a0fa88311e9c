package main

import (
	"errors"
	"path/filepath"
)

// writeFiling writes the PDFs of the sample filing. Its exhibit is right in itself, but assesses
// Wi-Fi at less power than was measured, and leaves out Bluetooth LE.
func writeFiling(folder string) error {
	var failures []error
	for name, write := range map[string]func(sheet){"exposure.pdf": writeExhibit, "wifi-report.pdf": writeWiFiReport, "ble-report.pdf": writeBLEReport} {
		s := newSheet()
		s.AddPage()
		write(s)
		failures = append(failures, s.OutputFileAndClose(filepath.Join(folder, name)))
	}
	return errors.Join(failures...)
}

func describeHub(s sheet, more ...[2]string) {
	s.heading("1  Product")
	s.facts(append([][2]string{{"Applicant", "Quillon Devices Ltd"}, {"Product", "Greenhouse hub QH-40"}, {"FCC ID", "2ZZZZ-QH40"}}, more...))
}

func writeExhibit(s sheet) {
	s.title("RF Exposure Evaluation", "Maximum permissible exposure under 47 CFR 1.1310 and 2.1091")
	describeHub(s, [2]string{"Operating frequency", "Wi-Fi 2412 – 2462 MHz"}, [2]string{"Exposure category", "General population, mobile"})
	s.heading("2  Results")
	s.results([]string{
		"Mode", "Frequency\n(MHz)", "Max. tune-up\npower (dBm)", "Antenna\ngain (dBi)", "Distance\n(cm)", "Density\n(mW/cm²)", "Limit",
	}, [][]string{
		{"Wi-Fi 802.11b", "2437", "14.0", "2.5", "20", "0.0089", "1.0"},
		{"Wi-Fi 802.11g", "2437", "13.0", "2.5", "20", "0.0071", "1.0"},
	})
	s.heading("3  Conclusion")
	s.paragraph("The power density is below the limit. The device complies.")
}

func writeWiFiReport(s sheet) {
	s.title("Radio Test Report", "FCC Part 15.247, ANSI C63.10: Wi-Fi")
	describeHub(s, [2]string{"Operating frequency", "2412 – 2462 MHz"}, [2]string{"Antenna gain", "2.5 dBi"})
	writeOutputPower(s, [][]string{
		{"802.11b", "2412", "15.64", "30", "Pass"}, {"802.11b", "2437", "16.21", "30", "Pass"}, {"802.11b", "2462", "15.87", "30", "Pass"},
		{"802.11g", "2412", "12.32", "30", "Pass"}, {"802.11g", "2437", "12.74", "30", "Pass"}, {"802.11g", "2462", "12.18", "30", "Pass"},
	})
}

func writeBLEReport(s sheet) {
	s.title("Radio Test Report", "FCC Part 15.247, ANSI C63.10: Bluetooth LE")
	describeHub(s, [2]string{"Operating frequency", "2402 – 2480 MHz"}, [2]string{"Antenna gain", "1.2 dBi"})
	writeOutputPower(s, [][]string{{"BLE 1M", "2402", "3.12", "30", "Pass"}, {"BLE 1M", "2440", "3.47", "30", "Pass"}, {"BLE 1M", "2480", "2.96", "30", "Pass"}})
}

func writeOutputPower(s sheet, rows [][]string) {
	s.heading("2  Test procedure")
	s.paragraph("The occupied bandwidth, the power spectral density, the band edges and the spurious emissions all meet their limits.")
	s.heading("3  Output power")
	s.results([]string{"Mode", "Frequency\n(MHz)", "Conducted\npower (dBm)", "Limit\n(dBm)", "Verdict"}, rows)
}
