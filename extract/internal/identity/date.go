package identity

import (
	"strconv"
	"strings"
	"time"
)

// The years in which a report can have been issued.
const firstYear, lastYear = 1990, 2099

// dateAt returns the date that text starts with, as YYYY-MM-DD, or as YYYY where day and month cannot be told apart.
func dateAt(text string) string {
	var numbers []int
	month, rest := 0, text
	for range 3 {
		rest = strings.TrimLeft(rest, " .,-/年月")
		if n := len(rest) - len(strings.TrimLeft(rest, "0123456789")); n > 0 {
			value, _ := strconv.Atoi(rest[:n]) // too many digits make no date either way
			numbers, rest = append(numbers, value), trimOrdinal(rest[n:])
		} else if month != 0 {
			return ""
		} else if month, rest = monthAt(rest); month == 0 {
			return ""
		}
	}
	switch a, b := numbers[0], numbers[1]; {
	case month != 0:
		return format(max(a, b), month, min(a, b))
	case a >= firstYear:
		return format(a, b, numbers[2])
	// With full stops the day comes first in every country.
	case a > 12 || a == b || strings.Count(text[:len(text)-len(rest)], ".") == 2 && b <= 12:
		return format(numbers[2], b, a)
	case b > 12:
		return format(numbers[2], a, b)
	default:
		year, _, _ := strings.Cut(format(numbers[2], a, b), "-")
		return year
	}
}

func trimOrdinal(text string) string {
	for _, ending := range [...]string{"st", "nd", "rd", "th"} {
		if rest, found := strings.CutPrefix(strings.TrimPrefix(text, "^"), ending); found {
			return rest
		}
	}
	return text
}

// monthAt reads the English name of a month, whole or shortened. It returns 0 for any other text.
func monthAt(text string) (month int, rest string) {
	n := 0
	for n < len(text) && isLetter(text[n]) {
		n++
	}
	for m := time.January; m <= time.December; m++ {
		if name := m.String(); n >= len("Jan") && n <= len(name) && strings.EqualFold(name[:n], text[:n]) {
			return int(m), text[n:]
		}
	}
	return 0, text
}

// format returns "" for a day that does not exist.
func format(year, month, day int) string {
	date := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	if year < firstYear || year > lastYear || int(date.Month()) != month || date.Day() != day {
		return ""
	}
	return date.Format(time.DateOnly)
}
