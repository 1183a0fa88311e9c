package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
)

func TestServe(t *testing.T) {
	serve := func(ctx context.Context, out io.Writer, args ...string) error {
		root := newRootCommand()
		root.SetArgs(append([]string{"serve", "--no-browser"}, args...))
		root.SetOut(out)
		root.SetErr(io.Discard)
		return root.ExecuteContext(ctx)
	}
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	printed, out := io.Pipe()
	go func() { out.CloseWithError(serve(ctx, out)) }()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	address, err := url.Parse(strings.TrimSpace(line))
	if err != nil || address.Hostname() != "127.0.0.1" {
		t.Fatalf("the address is %q: %v", line, err)
	}

	response, err := http.Get(address.String())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if page, _ := io.ReadAll(response.Body); !strings.Contains(string(page), "Drop reports here") {
		t.Errorf("the page is %q", page)
	}
	if err := serve(ctx, io.Discard, "--port", address.Port()); err == nil || !strings.Contains(err.Error(), "--port") {
		t.Errorf("a port that is taken gives %v", err)
	}

	interrupt()
	if _, err := io.ReadAll(printed); err != nil {
		t.Errorf("stopping gives %v", err)
	}
}
