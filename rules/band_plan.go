package rules

var (
	ism2400  = Range{2400, 2483.5}
	wifi2400 = Range{2400, 2495} // with Japan's channel 14
	wifi5000 = Range{4900, 5925}
	wifi6000 = Range{5925, 7125}
)

// wifiRanges returns where radios sold under an amendment of 802.11 send. Labs call the
// legacy mode at 6 GHz "a", and 256-QAM at 2.4 GHz "ac".
func wifiRanges(amendment string) []Range {
	switch amendment {
	case "b", "g":
		return []Range{wifi2400}
	case "a":
		return []Range{wifi5000, wifi6000}
	case "n", "ac":
		return []Range{wifi2400, wifi5000}
	case "ax", "be":
		return []Range{wifi2400, wifi5000, wifi6000}
	case "ad", "ay":
		return []Range{{57000, 71000}}
	default:
		return nil
	}
}

// uniiBands follows 47 CFR 15.407. A channel may straddle two of them.
var uniiBands = [...]struct {
	name string
	span Range
}{
	{"1", Range{5150, 5250}},
	{"2", Range{5250, 5725}},
	{"2A", Range{5250, 5350}},
	{"2C", Range{5470, 5725}},
	{"3", Range{5725, 5850}},
	{"4", Range{5850, 5895}},
	{"5", Range{5925, 6425}},
	{"6", Range{6425, 6525}},
	{"7", Range{6525, 6875}},
	{"8", Range{6875, 7125}},
}

// cellularBands holds the 3GPP operating bands, whose numbers UMTS, LTE and NR share.
// A time-division band has no downlink of its own.
var cellularBands = [...]struct {
	number           int
	uplink, downlink Range
}{
	{1, Range{1920, 1980}, Range{2110, 2170}},
	{2, Range{1850, 1910}, Range{1930, 1990}},
	{3, Range{1710, 1785}, Range{1805, 1880}},
	{4, Range{1710, 1755}, Range{2110, 2155}},
	{5, Range{824, 849}, Range{869, 894}},
	{6, Range{830, 840}, Range{875, 885}},
	{7, Range{2500, 2570}, Range{2620, 2690}},
	{8, Range{880, 915}, Range{925, 960}},
	{9, Range{1749.9, 1784.9}, Range{1844.9, 1879.9}},
	{10, Range{1710, 1770}, Range{2110, 2170}},
	{11, Range{1427.9, 1447.9}, Range{1475.9, 1495.9}},
	{12, Range{698, 716}, Range{728, 746}},
	{13, Range{777, 787}, Range{746, 756}},
	{14, Range{788, 798}, Range{758, 768}},
	{17, Range{704, 716}, Range{734, 746}},
	{18, Range{815, 830}, Range{860, 875}},
	{19, Range{830, 845}, Range{875, 890}},
	{20, Range{832, 862}, Range{791, 821}},
	{21, Range{1447.9, 1462.9}, Range{1495.9, 1510.9}},
	{24, Range{1626.5, 1660.5}, Range{1525, 1559}},
	{25, Range{1850, 1915}, Range{1930, 1995}},
	{26, Range{814, 849}, Range{859, 894}},
	{27, Range{807, 824}, Range{852, 869}},
	{28, Range{703, 748}, Range{758, 803}},
	{30, Range{2305, 2315}, Range{2350, 2360}},
	{31, Range{452.5, 457.5}, Range{462.5, 467.5}},
	{34, Range{2010, 2025}, Range{}},
	{38, Range{2570, 2620}, Range{}},
	{39, Range{1880, 1920}, Range{}},
	{40, Range{2300, 2400}, Range{}},
	{41, Range{2496, 2690}, Range{}},
	{42, Range{3400, 3600}, Range{}},
	{43, Range{3600, 3800}, Range{}},
	{46, Range{5150, 5925}, Range{}},
	{47, Range{5855, 5925}, Range{}},
	{48, Range{3550, 3700}, Range{}},
	{53, Range{2483.5, 2495}, Range{}},
	{65, Range{1920, 2010}, Range{2110, 2200}},
	{66, Range{1710, 1780}, Range{2110, 2200}},
	{70, Range{1695, 1710}, Range{1995, 2020}},
	{71, Range{663, 698}, Range{617, 652}},
	{77, Range{3300, 4200}, Range{}},
	{78, Range{3300, 3800}, Range{}},
	{79, Range{4400, 5000}, Range{}},
	{85, Range{698, 716}, Range{728, 746}},
	{257, Range{26500, 29500}, Range{}},
	{258, Range{24250, 27500}, Range{}},
	{260, Range{37000, 40000}, Range{}},
	{261, Range{27500, 28350}, Range{}},
}
