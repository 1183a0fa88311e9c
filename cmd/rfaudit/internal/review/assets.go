package review

import (
	"crypto/sha256"
	"embed"
	"encoding/base64"
	"html/template"
	"strings"
	"sync"

	"rfaudit/cmd/rfaudit/internal/comment"
	"rfaudit/cmd/rfaudit/internal/phrase"
)

var (
	//go:embed assets/*.html
	templateFiles embed.FS
	//go:embed assets/theme.css
	themeCSS string
	//go:embed assets/summary.css
	summaryCSS string
	//go:embed assets/document.css
	documentCSS string
	//go:embed assets/filing.css
	filingCSS string
	//go:embed assets/signoff.css
	signoffCSS string
	//go:embed assets/correcting.css
	correctingCSS string
	//go:embed assets/correcting.js
	correctingJS string
	//go:embed assets/handover.js
	handoverJS string
	//go:embed assets/comment.js
	commentJS string
	//go:embed assets/signoff.js
	signoffJS string
	//go:embed assets/review.js
	reviewJS string
)

// templates are parsed on first use, so that other formats do not pay for them.
var templates = sync.OnceValue(func() *template.Template {
	funcs := template.FuncMap{
		"count": count, "figure": figure, "number": number, "place": place, "sentence": comment.Capital, "words": words,
		"spanKey": spanKey,
		"method":  phrase.Method,
	}
	return template.Must(template.New("").Funcs(funcs).ParseFS(templateFiles, "assets/*.html"))
})

// assets are the page's inline style and script, and the policy that allows nothing else.
type assets struct {
	Style  template.CSS
	Script template.JS
	Policy string
}

var pageAssets = sync.OnceValue(func() assets {
	// A browser turns CR LF into LF before it hashes, and a checkout on Windows may have either.
	style := strings.ReplaceAll(themeCSS+summaryCSS+filingCSS+documentCSS+signoffCSS+correctingCSS, "\r\n", "\n")
	script := strings.ReplaceAll(commentJS+signoffJS+correctingJS+handoverJS+reviewJS, "\r\n", "\n")
	return assets{
		Style:  template.CSS(style),
		Script: template.JS(script),
		Policy: "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:; " +
			"style-src " + hashSource(style) + "; script-src " + hashSource(script),
	}
})

// InlineSources returns the Content-Security-Policy sources that allow the page's style
// and script. A page that shows a review from a blob URL passes its policy on, and needs them.
func InlineSources() (style, script string) {
	a := pageAssets()
	return hashSource(string(a.Style)), hashSource(string(a.Script))
}

// Theme returns the style sheet with the page's colours, type and buttons.
func Theme() string { return themeCSS }

func hashSource(inline string) string {
	sum := sha256.Sum256([]byte(inline))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}
