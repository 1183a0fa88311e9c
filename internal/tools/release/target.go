package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	mainPackage = "./cmd/rfaudit"
	allTargets  = "windows/amd64,windows/arm64,darwin/amd64,darwin/arm64,linux/amd64,linux/arm64"
)

// A target is a system to build for.
type target struct{ os, arch string }

func parseTargets(names string) ([]target, error) {
	var targets []target
	for name := range strings.SplitSeq(names, ",") {
		if !slices.Contains(strings.Split(allTargets, ","), name) {
			return nil, fmt.Errorf("unknown target %q; choose from %s", name, allTargets)
		}
		system, arch, _ := strings.Cut(name, "/")
		targets = append(targets, target{system, arch})
	}
	return targets, nil
}

// goTool runs the go command for the target, without cgo, and returns what it prints.
func (t target) goTool(args ...string) (string, error) {
	cmd := exec.Command("go", args...)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+t.os, "GOARCH="+t.arch)
	cmd.Stderr = os.Stderr
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(out)), nil
}

func (t target) compile(version string) (file, error) {
	program := file{name: "rfaudit", mode: 0o755}
	if t.os == "windows" {
		program.name += ".exe"
	}
	scratch, err := os.MkdirTemp("", "rfaudit-release-")
	if err != nil {
		return program, err
	}
	defer func() { _ = os.RemoveAll(scratch) }() // a leftover does not spoil the release
	path := filepath.Join(scratch, program.name)
	if _, err := t.goTool("build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", path, mainPackage); err != nil {
		return program, err
	}
	program.data, err = os.ReadFile(path)
	return program, err
}
