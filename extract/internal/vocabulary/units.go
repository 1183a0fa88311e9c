package vocabulary

import (
	"strings"

	m "rfaudit/internal/measure"
)

// UnitAt returns the unit that s starts with and its length in bytes, or 0 for none.
// It forgives case, spaces around "/" and a square that is flattened or lost.
func UnitAt(s string) (m.Unit, int) {
	if strings.HasPrefix(s, "%") {
		return m.Percent, 1
	}
	var buffer [2*longestUnit + 1]byte
	name, n := appendUnitWord(buffer[:0], s)
	if n == 0 {
		return m.None, 0
	}
	if slash := skipBlanks(s, n); slash < len(s) && s[slash] == '/' {
		from := skipBlanks(s, slash+1)
		compound, size := appendUnitWord(append(name, '/'), s[from:])
		if unit := compoundUnit(compound); unit != m.None {
			if n = from + size; unit.Dimension() == m.OfDensity {
				n += squareLength(s[n:])
			}
			return unit, n
		}
	}
	if unit := simpleUnit(name); unit != m.None {
		if density, more := perSquare(unit, s[n:]); more > 0 {
			return density, n + more
		}
		if more := squareLength(s[n:]); unit.Dimension() == m.OfLength && more > 0 && s[n] != ' ' && s[n] != '\n' {
			if s[:n+more] == "M2" { // the second mode or marker
				return m.None, 0
			}
			return areaOf(unit), n + more
		}
		return unit, n
	}
	if word := string(name); (word == "sq" || word == "square") && n+1 < len(s) {
		from := skipBlanks(s, n+strings.Count(s[n:n+1], "."))
		if side, size := appendUnitWord(buffer[:0], s[from:]); simpleUnit(side).Dimension() == m.OfLength {
			return areaOf(simpleUnit(side)), from + size
		}
	}
	return m.None, 0
}

// BrokenUnitAt is [UnitAt] for what follows an opening bracket, where a narrow column or a change of case has
// put blanks into the unit, as in "(dB m)" or "(M Hz)". The unit must fill the brackets.
func BrokenUnitAt(s string) (m.Unit, int) {
	end := strings.IndexAny(s[:min(len(s), len("d B µ V / m)"))], ")]")
	if end < 0 || !strings.ContainsAny(s[:end], " \n") {
		return m.None, 0
	}
	joined := strings.Join(strings.Fields(s[:end]), "")
	if unit, n := UnitAt(joined); n > 0 && n == len(joined) && unit != m.Other {
		return unit, len(strings.TrimRight(s[:end], " \n"))
	}
	return m.None, 0
}

func areaOf(side m.Unit) m.Unit {
	switch side {
	case m.Centimetre:
		return m.SquareCentimetre
	case m.Metre:
		return m.SquareMetre
	default:
		return m.Other
	}
}

const longestUnit = len("centimetres")

// appendUnitWord appends the letters that s starts with, in lower case and with u for µ.
func appendUnitWord(dst []byte, s string) ([]byte, int) {
	n, start := 0, len(dst)
	for n < len(s) {
		switch c := s[n] | 0x20; {
		case len(dst)-start > longestUnit-1 && c >= 'a' && c <= 'z':
			return dst[:start], 0
		case c >= 'a' && c <= 'z':
			dst, n = append(dst, c), n+1
		case strings.HasPrefix(s[n:], "µ") && len(dst)-start < longestUnit:
			dst, n = append(dst, 'u'), n+len("µ")
		default:
			return dst, n
		}
	}
	return dst, n
}

func skipBlanks(s string, i int) int {
	for limit := i + 2; i < len(s) && i < limit && (s[i] == ' ' || s[i] == '\n'); {
		i++
	}
	return i
}

// squareLength returns the length of the "^2" at the start of s, however it is spelt.
func squareLength(s string) int {
	i := skipBlanks(s, 0)
	for _, square := range [...]string{"^(2)", "^ 2", "^2", "**2", "2", "sq"} {
		if rest, ok := strings.CutPrefix(s[i:], square); ok {
			startsNumber := len(rest) > 1 && (rest[0] == '.' || rest[0] == ',') && rest[1] >= '0' && rest[1] <= '9'
			if !startsNumber && (rest == "" || rest[0] < '0' || rest[0] > '9') {
				return i + len(square)
			}
		}
	}
	return 0
}

// perSquare reads the " per square centimetre" or the " cm^-2" after a unit of power.
func perSquare(power m.Unit, s string) (m.Unit, int) {
	const words = " per square "
	if len(s) > len(words) && strings.EqualFold(s[:len(words)], words) {
		length, n := UnitAt(s[len(words):])
		if density := densityOf(power, length); density != m.None {
			return density, len(words) + n
		}
		return m.Other, len(words)
	}
	for _, inverse := range [...]struct {
		text   string
		length m.Unit
	}{{" cm^-2", m.Centimetre}, {" cm-2", m.Centimetre}, {" m^-2", m.Metre}, {" m-2", m.Metre}} {
		if density := densityOf(power, inverse.length); density != m.None && strings.HasPrefix(s, inverse.text) {
			return density, len(inverse.text)
		}
	}
	return m.None, 0
}

func densityOf(power, length m.Unit) m.Unit {
	switch {
	case power == m.Milliwatt && length == m.Centimetre:
		return m.MilliwattPerCm2
	case power == m.Watt && length == m.Metre:
		return m.WattPerM2
	}
	return m.None
}

func compoundUnit(name []byte) m.Unit {
	switch string(name) {
	case "mw/cm", "mw/sqcm":
		return m.MilliwattPerCm2
	case "uw/cm":
		return m.MicrowattPerCm2
	case "w/m", "watts/m", "w/sqm":
		return m.WattPerM2
	case "mw/m":
		return m.MilliwattPerM2
	case "dbua/m":
		return m.DBMicroampPerM
	case "dbuv/m":
		return m.DBMicrovoltPerM
	case "db/m":
		return m.DB
	case "uv/m":
		return m.MicrovoltPerM
	case "mv/m":
		return m.MillivoltPerM
	case "v/m":
		return m.VoltPerM
	case "a/m":
		return m.AmpPerM
	case "w/kg", "mw/g":
		return m.WattPerKg
	case "mw/kg":
		return m.MilliwattPerKg
	case "s/m", "m/s", "dbm/mhz", "dbm/hz", "dbm/khz", "dbw/cm", "dbw/m", "dbm/cm", "kg/m":
		return m.Other
	}
	return m.None
}

func simpleUnit(name []byte) m.Unit {
	switch string(name) {
	case "percent", "percentage":
		return m.Percent
	case "db":
		return m.DB
	case "dbm", "dbmw":
		return m.DBm
	case "dbw":
		return m.DBW
	case "dbi", "dbic":
		return m.DBi
	case "dbd":
		return m.DBd
	case "dbuv":
		return m.DBMicrovoltPerM
	case "nw":
		return m.Nanowatt
	case "uw":
		return m.Microwatt
	case "mw", "milliwatt", "milliwatts", "mwatt", "mwatts":
		return m.Milliwatt
	case "w", "watt", "watts":
		return m.Watt
	case "kw":
		return m.Kilowatt
	case "hz":
		return m.Hertz
	case "khz":
		return m.Kilohertz
	case "mhz":
		return m.Megahertz
	case "ghz":
		return m.Gigahertz
	case "mm", "millimeter", "millimeters", "millimetre", "millimetres":
		return m.Millimetre
	case "cm", "centimeter", "centimeters", "centimetre", "centimetres":
		return m.Centimetre
	case "m", "meter", "meters", "metre", "metres":
		return m.Metre
	case "inch", "inches":
		return m.Inch
	case "ft", "foot", "feet":
		return m.Foot
	case "ut":
		return m.Microtesla
	case "us":
		return m.Microsecond
	case "ms", "msec":
		return m.Millisecond
	case "s", "sec", "seconds":
		return m.Second
	case "v", "vdc", "vac", "ma", "mah", "kg", "mbps", "kbps", "ohm", "ohms", "minutes", "deg", "degree", "degrees", "ppm", "kpa":
		return m.Other
	}
	return m.None
}
