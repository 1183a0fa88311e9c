package main

import (
	"errors"
	"flag"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

var update = flag.Bool("update", false, "rewrite the expected output in scripts and in the manual")

const repository = "../.."

// TestMain puts this test binary on PATH as rfaudit.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"rfaudit": main})
}

func TestScripts(t *testing.T) {
	root, err := filepath.Abs(repository)
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: *update,
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
		Setup: func(env *testscript.Env) error {
			env.Setenv("SAMPLE", filepath.Join(root, "testdata", "sample.pdf"))
			env.Setenv("FILING", filepath.Join(root, "testdata", "filing"))
			env.Setenv("LOCKED", filepath.Join(root, "extract", "internal", "pdf", "testdata", "aes-256.pdf"))
			env.Setenv("REPORTS", filepath.Join(root, "cmd", "rfaudit", "testdata", "reports"))
			return nil
		},
	})
}

// exits is the script command "exits CODE PROGRAM ARGUMENT...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	code, err := 0, ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code, err = exit.ExitCode(), nil
	}
	ts.Check(err)
	if strconv.Itoa(code) != args[0] {
		ts.Fatalf("exit code %d, want %s", code, args[0])
	}
}
