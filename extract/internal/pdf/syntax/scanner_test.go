package syntax

import (
	"fmt"
	"strings"
	"testing"
)

func describe(input string) string {
	var words []string
	s := NewScanner([]byte(input))
	for t := (Token{}); s.Next(&t); {
		words = append(words, map[Kind]string{
			Number: fmt.Sprintf("%.6g", t.Number), Name: "/" + string(t.Bytes), String: fmt.Sprintf("%q", t.Bytes),
			Word: string(t.Bytes), ArrayStart: "[", ArrayEnd: "]", DictStart: "<<", DictEnd: ">>",
		}[t.Kind])
	}
	return strings.Join(words, " ")
}

func TestScanner(t *testing.T) {
	for _, test := range []struct{ reason, input, want string }{
		{"numbers in every spelling", "1 -2.5 +.25 4. --3 0.1234567890123", "1 -2.5 0.25 4 -3 0.123457"},
		{"a number needs no space after it", "10Tf[1]", "10 Tf [ 1 ]"},
		{"a huge number does not wrap around", strings.Repeat("9", 40), "4.29497e+09"},
		{"escapes in a name", "/A#20B/C#", "/A B /C#"},
		{"nested and escaped brackets", `(a(b)c\)d)`, `"a(b)c)d"`},
		{"octal and named escapes", `(\61\0612\n\q)`, `"112\nq"`},
		{"a string goes on over a line end", "(a\\\r\nb)", `"ab"`},
		{"two escaped strings are both kept", `(\101)(\102)`, `"A" "B"`},
		{"an odd hexadecimal string", "<4 1 4>", `"A@"`},
		{"comments and stray delimiters", "a % b\n) } c", "a c"},
		{"a dictionary", "<</K<41>>>", `<< /K "A" >>`},
		{"input that ends within a string", `(ab\`, `"ab"`},
	} {
		if got := describe(test.input); got != test.want {
			t.Errorf("%s: got %s, want %s", test.reason, got, test.want)
		}
	}
}
