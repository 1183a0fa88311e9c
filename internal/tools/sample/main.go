// Command sample writes the report that the manual uses as its example:
//
//	go run ./internal/tools/sample testdata/sample.pdf
//	go run ./internal/tools/sample -filing testdata/filing
//
// The lab and the product are fictional. The report holds one mistake: for 802.11b at 2437 MHz
// the power went into the formula in dBm, not in mW, which turns a fail into a pass.
package main

import (
	"bytes"
	"io"
	"log"
	"os"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) == 3 && os.Args[1] == "-filing" {
		if err := writeFiling(os.Args[2]); err != nil {
			log.Fatal(err)
		}
		return
	}
	if len(os.Args) != 2 {
		log.Fatal("usage: sample FILE, or sample -filing FOLDER")
	}
	var pdf bytes.Buffer
	if err := writeReport(&pdf); err != nil {
		log.Fatal(err)
	}
	if err := os.WriteFile(os.Args[1], pdf.Bytes(), 0o644); err != nil {
		log.Fatal(err)
	}
}

const (
	lab          = "Larkfield Compliance Laboratory"
	reportNumber = "LCL-26-0412-RF3"
)

func writeReport(w io.Writer) error {
	s := newSheet()
	writeProductPage(s)
	writeEvaluationPage(s)
	return s.Output(w)
}

func writeProductPage(s sheet) {
	s.AddPage()
	s.title("RF Exposure Evaluation", "SAR test exclusion for a portable device")
	s.facts([][2]string{
		{"Report number", reportNumber},
		{"Date of issue", "12 April 2026"},
		{"Test laboratory", lab},
		{"Applicant", "Quillon Devices Ltd"},
		{"Standards", "47 CFR 2.1093; KDB 447498 D01 v06"},
	})
	s.heading("1  Product")
	s.facts([][2]string{
		{"Product", "Clip-on voice badge"},
		{"Model", "QB-200"},
		{"FCC ID", "2ZZZZ-QB200"},
		{"Bluetooth LE", "2402 – 2480 MHz, GFSK"},
		{"Wi-Fi", "2412 – 2462 MHz, 802.11b/g"},
		{"Antenna", "Chip antenna, shared by both radios"},
		{"Antenna gain", "1.5 dBi"},
		{"Supply", "3.7 V lithium battery"},
		{"Exposure category", "General population, body-worn"},
		{"Separation distance", "10 mm"},
	})
	s.heading("2  Conditions of use")
	s.paragraph("The badge is worn on clothing, where its clip keeps the antenna away from the body. " +
		"The two radios take turns on one antenna and never transmit at the same time. " +
		"The applicant declares the highest power of each channel, production tolerance included.")
}

func writeEvaluationPage(s sheet) {
	s.AddPage()
	s.heading("3  Method")
	s.paragraph("KDB 447498 D01 v06, section 4.3.1 a), covers 100 MHz to 6 GHz at distances of up to 50 mm. " +
		"A channel needs no 1-g SAR test when")
	s.formula("[P (mW) / d (mm)] × √f (GHz) ≤ 3.0")
	s.paragraph("where P is the maximum tune-up power, d the separation distance and f the channel frequency.")
	s.heading("4  Results")
	s.results([]string{
		"Mode", "Frequency\n(MHz)", "Max. tune-up\npower (dBm)", "Max. tune-up\npower (mW)",
		"Distance\n(mm)", "Result", "Limit", "Verdict",
	}, [][]string{
		{"Bluetooth LE", "2402", "4.0", "2.51", "10", "0.39", "3.0", "Pass"},
		{"", "2440", "4.5", "2.82", "10", "0.44", "3.0", "Pass"},
		{"", "2480", "4.0", "2.51", "10", "0.40", "3.0", "Pass"},
		{"Wi-Fi 802.11b", "2412", "12.0", "15.85", "10", "2.46", "3.0", "Pass"},
		{"", "2437", "14.0", "25.12", "10", "2.19", "3.0", "Pass"},
		{"", "2462", "12.0", "15.85", "10", "2.49", "3.0", "Pass"},
		{"Wi-Fi 802.11g", "2412", "11.0", "12.59", "10", "1.96", "3.0", "Pass"},
		{"", "2437", "12.5", "17.78", "10", "2.78", "3.0", "Pass"},
		{"", "2462", "11.0", "12.59", "10", "1.98", "3.0", "Pass"},
	})
	s.heading("5  Conclusion")
	s.paragraph("Every channel is within the exclusion threshold. No SAR test is required.")
}
