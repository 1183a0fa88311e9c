// Package browsertest drives headless Chromium for the tests of the web pages.
package browsertest

import (
	"context"
	"maps"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"
)

// patience bounds the tests of one browser, generously: a busy machine is slow to start a browser.
const patience = 5 * time.Minute

// Tab is a browser tab. Its methods end the test when they fail.
type Tab struct {
	t   *testing.T
	ctx context.Context
}

// Run runs each test in a new tab of one browser, or skips them when there is none.
// An exception or a breach of the page's Content-Security-Policy fails a test.
func Run(t *testing.T, tests map[string]func(*testing.T, *Tab)) {
	browser := start(t)
	for _, name := range slices.Sorted(maps.Keys(tests)) {
		t.Run(name, func(t *testing.T) {
			ctx, closeTab := chromedp.NewContext(browser)
			t.Cleanup(closeTab)
			tab := &Tab{t, ctx}
			tab.watchConsole()
			tests[name](t, tab)
		})
	}
}

func start(t *testing.T) context.Context {
	t.Helper()
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(findBrowser(t)),
		chromedp.WindowSize(1366, 768),
		chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), // offline
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),                             // Chromium will not start as root with it
	})
	ctx, cancel := context.WithTimeout(context.WithoutCancel(t.Context()), patience)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewExecAllocator(ctx, options...)
	t.Cleanup(cancel)
	ctx, cancel = chromedp.NewContext(ctx)
	t.Cleanup(cancel)
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("starting the browser: %v", err)
	}
	return ctx
}

func findBrowser(t *testing.T) string {
	t.Helper()
	for _, name := range []string{"chromium", "chromium-browser", "google-chrome", "chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("Chromium is not on PATH")
	return ""
}

func (tab *Tab) watchConsole() {
	const last = "end of the test"
	messages := chromedp.Console(tab.ctx)
	tab.t.Cleanup(func() {
		Eval[chromedp.Void](tab, `console.log("`+last+`")`)
		for message, err := range messages {
			if err != nil || message.Text == last {
				return
			}
			if message.IsException() || message.Source == "security" {
				tab.t.Errorf("the browser reports: %s", message)
			}
		}
	})
}

// Context is for the calls that Tab has no method for.
func (tab *Tab) Context() context.Context { return tab.ctx }

// Do runs actions.
func (tab *Tab) Do(actions ...chromedp.Action[chromedp.Void]) {
	tab.t.Helper()
	if err := chromedp.Do(tab.ctx, actions...); err != nil {
		tab.t.Fatal(err)
	}
}

// Click clicks the first element that a CSS selector finds.
func (tab *Tab) Click(selector string) {
	tab.t.Helper()
	tab.Do(chromedp.Click(chromedp.CSS(selector)))
}

// Open shows a file.
func (tab *Tab) Open(path string) {
	tab.t.Helper()
	tab.Do(chromedp.Navigate((&url.URL{Scheme: "file", Path: filepath.ToSlash(path)}).String()))
}

// Download clicks an element, waits for the download that it starts, and returns the file's path.
func (tab *Tab) Download(selector string) string {
	tab.t.Helper()
	folder := tab.t.TempDir()
	downloads := chromedp.BrowserEvents(tab.ctx, browser.DownloadProgress)
	behaviour := browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: folder, EventsEnabled: new(true)}
	if _, err := chromedp.CallBrowser(tab.ctx, browser.SetDownloadBehavior, behaviour); err != nil {
		tab.t.Fatal(err)
	}
	tab.Click(selector)
	for download, err := range downloads {
		if err != nil || download.State != browser.DownloadProgressStateInProgress {
			break
		}
	}
	files, err := os.ReadDir(folder)
	if err != nil || len(files) != 1 {
		tab.t.Fatalf("want one download, got %v: %v", files, err)
	}
	return filepath.Join(folder, files[0].Name())
}

// Wait waits until a JavaScript expression is true.
func (tab *Tab) Wait(expression string) {
	tab.t.Helper()
	poll := chromedp.Poll[chromedp.Void](expression, chromedp.WithPollingInterval(20*time.Millisecond), chromedp.WithPollingTimeout(patience/2))
	if err := chromedp.Do(tab.ctx, poll); err != nil {
		tab.t.Fatalf("waiting for %s: %v", expression, err)
	}
}

// Texts returns the text of every visible element that a CSS selector finds.
func (tab *Tab) Texts(selector string) []string {
	tab.t.Helper()
	return Eval[[]string](tab, "[...document.querySelectorAll(`"+selector+"`)].filter(e => e.checkVisibility()).map(e => e.textContent.trim())")
}

// Eval returns the value of a JavaScript expression, or of the promise that it gives.
func Eval[T any](tab *Tab, expression string) T {
	tab.t.Helper()
	return Get(tab, chromedp.Evaluate[T](expression, chromedp.EvalAwaitPromise))
}

// Get runs an action and returns its value.
func Get[T any](tab *Tab, action chromedp.Action[T]) T {
	tab.t.Helper()
	value, err := chromedp.Run(tab.ctx, action)
	if err != nil {
		tab.t.Fatal(err)
	}
	return value
}
