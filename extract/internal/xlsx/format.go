package xlsx

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// numberFormat is a cell's number format: one section for all numbers, or one for each sign or condition.
// It gives a number its precision and unit. It cannot change the sign, nor hide the value.
type numberFormat []section

type section struct {
	notation
	applies        func(float64) bool // nil unless it states a condition
	before, after  string             // the text around the number
	hasDigits      bool
	isDateOrTime   bool
	isTextTemplate bool
}

// formatToken matches one piece of a format code. The parser that excelize uses takes quoted digits for places.
var formatToken = regexp.MustCompile(`(?is)"[^"]*"?|\[[^\]]*\]?|[\\_*].|general|e[-+]|[0#?]+/[0-9#?]+|[0#?]+|.`)

func parseFormat(code string) numberFormat {
	format := numberFormat{{}}
	for _, token := range formatToken.FindAllString(code, -1) {
		if token == ";" {
			format = append(format, section{})
		} else {
			format[len(format)-1].add(token)
		}
	}
	for i := range format {
		format[i].dropSigns()
	}
	const mostForNumbers = 3 // a fourth is for text
	return slices.DeleteFunc(format[:min(len(format), mostForNumbers)], func(s section) bool { return s.isTextTemplate })
}

func (s *section) add(token string) {
	switch first, lower := token[0], strings.ToLower(token); {
	case first == '"':
		s.addText(strings.Trim(token, `"`))
	case first == '\\':
		s.addText(token[1:])
	case first == '_', first == '*': // padding
	case first == '[':
		s.addBracket(strings.Trim(lower, "[]"))
	case lower == "general", len(token) > 1 && strings.Contains(token, "/"):
		s.hasDigits, s.isGeneral, s.after = true, true, ""
	case strings.Trim(token, "0#?") == "":
		s.addDigits(token)
	case lower == "e+", lower == "e-":
		s.isScientific = true
	case token == ".":
		s.hasPoint = true
	case token == "," && s.hasDigits && s.after == "":
		s.thousands++
	case token == "%":
		s.percents++
		s.addText(token)
	case token == "@":
		s.isTextTemplate = true
	case !s.hasDigits && strings.ContainsAny(lower, "ymdhs"): // behind digits, such letters are a unit without its quotes
		s.isDateOrTime = true
	default:
		s.addText(token)
	}
}

// addBracket reads a condition such as "<0.01" or an elapsed time. Colours and currencies mean nothing.
func (s *section) addBracket(content string) {
	operand := strings.TrimLeft(content, "<=>")
	operator := content[:len(content)-len(operand)]
	if bound, err := strconv.ParseFloat(strings.TrimSpace(operand), 64); err == nil && operator != "" {
		has := func(sign string) bool { return strings.Contains(operator, sign) }
		s.applies = func(x float64) bool { return x < bound && has("<") || x > bound && has(">") || x == bound && has("=") }
	} else if content != "" && strings.Trim(content, "hms") == "" {
		s.isDateOrTime = true
	}
}

func (s *section) addDigits(places string) {
	switch {
	case s.isScientific: // those of the exponent
	case s.hasPoint:
		s.decimals += len(places)
		s.fixedDecimals += strings.Count(places, "0")
	default:
		s.wholeDigits += len(places)
	}
	s.hasDigits, s.thousands, s.after = true, 0, "" // only what follows the last digit scales the number or names its unit
}

func (s *section) addText(text string) {
	if s.hasDigits {
		s.after += text
	} else {
		s.before += text
	}
}

// dropSigns removes the text that stands for a sign, or would read as part of the number.
func (s *section) dropSigns() {
	if !s.hasDigits {
		return
	}
	const signs = "+-−–▲△▼▽"
	if open := strings.LastIndex(s.before, "("); open > strings.LastIndex(s.before, ")") {
		s.before = s.before[:open] + s.before[open+1:]
		if closing := strings.LastIndex(s.after, ")"); closing >= 0 {
			s.after = s.after[:closing] + s.after[closing+1:]
		}
	}
	s.before = strings.TrimRight(s.before, signs+"0123456789.")
	if strings.Trim(s.before, signs+" $") == "" {
		s.before = ""
	}
	s.after = strings.TrimRight(strings.TrimLeft(s.after, signs+"0123456789."), signs+" ")
}

// sectionFor picks the first section whose condition holds. Those that state none are for positive, negative and other numbers.
func (f numberFormat) sectionFor(x float64) section {
	for i, s := range f {
		applies := true
		switch {
		case s.applies != nil:
			applies = s.applies(x)
		case i == 0 && len(f) > 1:
			applies = x > 0 || x == 0 && len(f) == 2
		case i == 1 && len(f) > 2:
			applies = x < 0
		}
		if applies {
			return s
		}
	}
	return section{}
}

// show writes a number. It reports false for a date or time.
func (f numberFormat) show(x float64) (string, bool) {
	s := f.sectionFor(x)
	switch {
	case s.isDateOrTime:
		return "", false
	case s.hasDigits:
	case strings.ContainsFunc(s.before, unicode.IsLetter) && !strings.ContainsFunc(s.before, unicode.IsDigit):
		return s.before, true // a word in place of the number, such as a verdict
	default: // the number is hidden, or replaced by "-" or "<0.01"
		s = section{}
		if i := slices.IndexFunc(f, func(s section) bool { return s.hasDigits }); i >= 0 {
			s = f[i]
		}
		s.isGeneral = s.isGeneral || x != 0 || !s.hasDigits
	}
	return s.before + s.write(x) + s.after, true
}
