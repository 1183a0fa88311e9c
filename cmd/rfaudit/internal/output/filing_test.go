package output

import (
	"strings"
	"testing"

	"rfaudit/cmd/rfaudit/internal/config"
	"rfaudit/corpus"
)

func TestAFilingFollowsThePublishedSchemas(t *testing.T) {
	results := OfFiling(corpus.AuditFiling(t.Context(), []string{"../../../../testdata/filing", "missing.pdf"}, corpus.Options{}), &config.Config{})
	validate, text := validator(t, string(readFile(t, schemaPath))), render(t, JSON, results)
	if err := validate(text); err != nil {
		t.Error(err)
	}
	if validate(strings.Replace(text, `"quantity": "radio"`, `"quantity": "colour"`, 1)) == nil {
		t.Error("the schema accepts an unknown quantity")
	}
	if err := validator(t, officialSARIFSchema(t))(render(t, SARIF, results)); err != nil {
		t.Error(err)
	}
}
