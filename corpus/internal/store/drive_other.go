//go:build !linux && !darwin && !freebsd && !windows

package store

// isLocal reports whether a folder is known to lie on a drive of this computer, which here it never is.
func isLocal(string) bool { return false }
