package output

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/santhosh-tekuri/jsonschema/v6"

	"rfaudit/audit"
	"rfaudit/extract"
)

const schemaPath = "../../../../docs/schema/check-v1.schema.json"

func validator(t *testing.T, schemaText string) func(text string) error {
	t.Helper()
	parse := func(text string) any {
		value, err := jsonschema.UnmarshalJSON(strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	if err := compiler.AddResource("schema.json", parse(schemaText)); err != nil {
		t.Fatal(err)
	}
	schema := compiler.MustCompile("schema.json")
	return func(text string) error { return schema.Validate(parse(text)) }
}

func TestJSONFollowsThePublishedSchema(t *testing.T) {
	validate := validator(t, string(readFile(t, schemaPath)))
	sample := audit.File(t.Context(), "../../../../testdata/sample.pdf", extract.Options{})
	for _, results := range []*Results{mixedResults(), {}, {Reports: []audit.Report{sample}}} {
		if err := validate(render(t, JSON, results)); err != nil {
			t.Error(err)
		}
	}
	if validate(strings.Replace(render(t, JSON, mixedResults()), `"mismatch"`, `"fine"`, 1)) == nil {
		t.Error("the schema accepts an unknown status")
	}
}

// The schema allows unknown fields, for the sake of later releases, so validation cannot show this.
func TestTheSchemaDescribesEveryField(t *testing.T) {
	var root schemaNode
	if err := json.Unmarshal(readFile(t, schemaPath), &root); err != nil {
		t.Fatal(err)
	}
	var visit func(path string, typ reflect.Type, node schemaNode)
	visit = func(path string, typ reflect.Type, node schemaNode) {
		switch {
		case node.Ref != "":
			visit(path, typ, root.Defs[strings.TrimPrefix(node.Ref, "#/$defs/")])
		case typ.Kind() == reflect.Slice:
			visit(path, typ.Elem(), *node.Items)
		case typ.Kind() == reflect.Struct:
			for field := range typ.Fields() {
				name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
				if child, described := node.Properties[name]; described {
					visit(path+"."+name, field.Type, child)
				} else if name != "-" && field.IsExported() {
					t.Errorf("%s does not describe %s.%s", schemaPath, path, name)
				}
			}
		}
	}
	visit("report", reflect.TypeFor[audit.Report](), root.Defs["report"])
}

type schemaNode struct {
	Ref        string                `json:"$ref"`
	Defs       map[string]schemaNode `json:"$defs"`
	Properties map[string]schemaNode `json:"properties"`
	Items      *schemaNode           `json:"items"`
}

// officialSARIFSchema takes the schema from the source of go-sarif, which does not export it.
// That library's own Validate judges a lossy copy of the log, and not the log itself.
func officialSARIFSchema(t *testing.T) string {
	t.Helper()
	folder, err := exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}", reflect.TypeFor[sarif.Report]().PkgPath()).Output()
	if err != nil {
		t.Fatal(err)
	}
	source := string(readFile(t, filepath.Join(strings.TrimSpace(string(folder)), "schema.go")))
	return source[strings.Index(source, "`")+1 : strings.LastIndex(source, "`")]
}

func TestSARIFFollowsTheOfficialSchema(t *testing.T) {
	validate := validator(t, officialSARIFSchema(t))
	for _, results := range []*Results{mixedResults(), {}, resultsSaying("a b#[c]%.pdf")} {
		if err := validate(render(t, SARIF, results)); err != nil {
			t.Error(err)
		}
	}
	if validate(strings.Replace(render(t, SARIF, mixedResults()), `"startLine"`, `"line"`, 1)) == nil {
		t.Error("the schema accepts an unknown property")
	}
}

func TestSARIFResults(t *testing.T) {
	log, err := sarif.FromString(render(t, SARIF, mixedResults()))
	if err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	if region := run.Results[0].Locations[0].PhysicalLocation.Region; *region.StartLine != 8 || *region.StartColumn != 27 {
		t.Errorf("the error is at %+v, want 8:27", region)
	}
	if len(run.Results) != 2 || *run.Results[1].RuleID != "tune-up" {
		t.Fatal("only the findings that are not waived should be results")
	}
	if unplaced := run.Results[1]; *unplaced.Locations[0].PhysicalLocation.Region.StartLine != 1 || len(unplaced.PartialFingerprints) != 1 {
		t.Errorf("a finding without a line needs a region and a fingerprint: %+v", unplaced)
	}
	if waived := *run.Invocations[0].ToolExecutionNotifications[0].Message.Text; !strings.HasPrefix(waived, "waived: page 2: -3") ||
		!strings.Contains(waived, "corrected in revision B") {
		t.Errorf("the waived finding is told as %q", waived)
	}
	if *run.Invocations[0].ExecutionSuccessful {
		t.Error("a run with an unreadable file counts as successful")
	}
}

func TestFileURI(t *testing.T) {
	for path, want := range map[string]string{"in/a b#1.pdf": "in/a%20b%231.pdf", "a:b.pdf": "./a:b.pdf", "é.pdf": "%C3%A9.pdf"} {
		if got := fileURI(path); got != want {
			t.Errorf("fileURI(%q) = %q, want %q", path, got, want)
		}
	}
	if got := fileURI(t.TempDir()); !strings.HasPrefix(got, "file:///") {
		t.Errorf("an absolute path gives %q", got)
	}
}
