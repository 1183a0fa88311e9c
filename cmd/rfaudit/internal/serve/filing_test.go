package serve

import (
	"archive/zip"
	"bytes"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"

	"rfaudit/cmd/rfaudit/internal/browsertest"
)

const sampleFiling = "../../../../testdata/filing"

func roomyOptions() Options {
	opts := testOptions()
	opts.Reading.Limits.FileSize = 4 << 20
	return opts
}

func newFiling(list string, body ...[]byte) *http.Request {
	r := newUpload(bytes.NewReader(slices.Concat(body...)))
	r.URL.Path = "/filing"
	r.Header.Set(filesHeader, list)
	return r
}

func TestALockedCompanionIsNamedAndTheRestIsCompared(t *testing.T) {
	exhibit, grant, locked := readFile(t, sampleFiling+"/exposure.pdf"), readFile(t, sampleFiling+"/grant.txt"), encryptedPDF(t)
	list := fmt.Sprintf("%d:a.pdf %d:b.txt %d:%%3Ci%%3E.pdf", len(exhibit), len(grant), len(locked))
	got := answerTo(t, roomyOptions(), newFiling(list, exhibit, grant, locked))
	if !got.NeedsPassword || got.Headline != "The filing contradicts itself in 2 places" || !strings.Contains(got.HTML, "<bdi>&lt;i&gt;.pdf</bdi>") {
		t.Errorf("got %+v, needs a password: %t", got.Verdict, got.NeedsPassword)
	}
}

func TestAListOfFilesMustFitTheBody(t *testing.T) {
	for _, list := range []string{"", "3:a", "9:a", "-1:a 5:b", "4:", "four:a", "4:%zz"} {
		if got := record(newHandler(testOptions()), newFiling(list, []byte("text"))); got.Code != http.StatusBadRequest {
			t.Errorf("%q gets %d: %s", list, got.Code, got.Body)
		}
	}
}

func TestFilingsInBrowser(t *testing.T) {
	folder, err := filepath.Abs(sampleFiling)
	var zipped bytes.Buffer
	archive := zip.NewWriter(&zipped)
	if err != nil || archive.AddFS(os.DirFS(folder)) != nil || archive.Close() != nil {
		t.Fatal("the sample filing cannot be zipped")
	}
	dropping := func(paths ...string) func(*testing.T, *browsertest.Tab) {
		return func(t *testing.T, tab *browsertest.Tab) {
			tab.Do(chromedp.Navigate(startServerWith(t, roomyOptions())))
			drop(t, tab, paths)
			tab.Wait(`!document.querySelector("#offer").hidden`)
			tab.Click("#offer .primary")
			waitForReviewOf(tab, "Filing 2ZZZZ-QH40")
			if got := browsertest.Eval[string](tab, shown+`.querySelector(".sides").innerText`); !strings.Contains(got, "Test report: 16.21 dBm") {
				t.Errorf("the first contradiction shows %q", got)
			}
		}
	}
	browsertest.Run(t, map[string]func(*testing.T, *browsertest.Tab){
		"a folder":      dropping(folder),
		"a zip archive": dropping(writeFile(t, "hub.zip", zipped.Bytes())),
		"several files": dropping(filepath.Join(folder, "exposure.pdf"), filepath.Join(folder, "wifi-report.pdf")),
	})
}

// drop lets go of files or folders over the page, as a file manager does.
func drop(t *testing.T, tab *browsertest.Tab, paths []string) {
	t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, step := range []input.DispatchDragEventType{input.DispatchDragEventTypeDragEnter, input.DispatchDragEventTypeDragOver, input.DispatchDragEventTypeDrop} {
		if _, err := chromedp.Call(tab.Context(), input.DispatchDragEvent, input.DispatchDragEventParams{Type: step, X: 100, Y: 100, Data: data}); err != nil {
			t.Fatal(err)
		}
	}
}
