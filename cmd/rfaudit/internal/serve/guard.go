package serve

import (
	"net/http"
	"net/url"

	"rfaudit/cmd/rfaudit/internal/review"
)

const loopback = "127.0.0.1"

// guard turns away requests that another web site makes through the user's browser.
func guard(next http.Handler) http.Handler {
	// Reviews are shown from blob URLs, which inherit this policy.
	style, script := review.InlineSources()
	policy := "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'; " +
		"connect-src 'self'; frame-src blob:; img-src data:; style-src 'self' " + style + "; script-src 'self' " + script

	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("Cache-Control", "no-store") // keeps reviews out of the browser's disk cache
		header.Set("Cross-Origin-Resource-Policy", "same-origin")
		header.Set("X-Content-Type-Options", "nosniff")
		switch {
		case !isLocalHost(r.Host):
			http.Error(w, "rfaudit answers only at 127.0.0.1 and localhost", http.StatusForbidden)
		case !isOwnOrigin(r):
			http.Error(w, "rfaudit takes requests only from its own page", http.StatusForbidden)
		default:
			next.ServeHTTP(w, r)
		}
	})
}

// isLocalHost refuses a foreign name that was made to resolve to this computer.
func isLocalHost(host string) bool {
	name := (&url.URL{Host: host}).Hostname()
	return name == loopback || name == "localhost"
}

// isOwnOrigin relies on browsers naming the origin of every request but a plain GET.
func isOwnOrigin(r *http.Request) bool {
	origin := r.Header.Get("Origin")
	if origin == "" {
		return r.Method == http.MethodGet || r.Method == http.MethodHead
	}
	return origin == "http://"+r.Host
}
