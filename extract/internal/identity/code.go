package identity

import "strings"

// codeAt returns the letters, digits and given signs that text starts with.
func codeAt(text, signs string) string {
	end := 0
	for end < len(text) && (isLetter(text[end]) || isDigit(text[end]) || strings.IndexByte(signs, text[end]) >= 0) {
		end++
	}
	return strings.TrimRight(text[:end], signs)
}

// fccIDAt returns the FCC ID that text starts with: a grantee code of 3 or 5 characters and a product code of up to 14.
func fccIDAt(text string) string {
	const shortest, longest = 5, 19
	id := codeAt(text, "-")
	isWord := !strings.ContainsAny(id, "0123456789-") && (id != strings.ToUpper(id) || hasWord(id, "label*", "location", "number", "pending", "model", "applicant", "product"))
	if len(id) < shortest || len(id) > longest || isWord || id[0] == '0' || id[0] == '1' {
		return ""
	}
	return strings.ToUpper(id)
}

// reportNumberAt returns the report number that text starts with.
func reportNumberAt(text string) string {
	const shortest, longest = 5, 40
	number := codeAt(text, "-_/.")
	if len(number) < shortest || len(number) > longest || !strings.ContainsAny(number, "0123456789") || dateAt(number) != "" && len(number) <= len("2006-01-02") {
		return ""
	}
	return number
}
