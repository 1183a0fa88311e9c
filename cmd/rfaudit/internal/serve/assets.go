package serve

import (
	_ "embed"
	"io"
	"net/http"

	"rfaudit/cmd/rfaudit/internal/review"
)

var (
	//go:embed assets/index.html
	indexHTML string
	//go:embed assets/upload.css
	uploadCSS string
	//go:embed assets/upload.js
	uploadJS string
	//go:embed assets/filing.js
	filingJS string
	//go:embed assets/corrections.js
	correctionsJS string
)

func addAssets(mux *http.ServeMux) {
	mux.Handle("GET /{$}", asset("text/html", indexHTML))
	mux.Handle("GET /upload.css", asset("text/css", review.Theme()+uploadCSS))
	mux.Handle("GET /upload.js", asset("text/javascript", correctionsJS+uploadJS+filingJS))
}

// asset states the media type itself, because Windows takes it from a registry that is often wrong.
func asset(mediaType, content string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", mediaType+"; charset=utf-8")
		_, _ = io.WriteString(w, content)
	}
}
