package main

import (
	"rfaudit/cmd/rfaudit/internal/output"
)

// checkFormats are the values of "check --format"; the first is the default.
func checkFormats() []output.Format {
	return []output.Format{
		{Name: "text", Write: output.Text},
		{Name: "json", Write: output.JSON},
	}
}
