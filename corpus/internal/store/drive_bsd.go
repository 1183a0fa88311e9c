//go:build darwin || freebsd

package store

import "golang.org/x/sys/unix"

// isLocal reports whether a folder is known to lie on a drive of this computer.
func isLocal(folder string) bool {
	var drive unix.Statfs_t
	return unix.Statfs(folder, &drive) == nil && drive.Flags&unix.MNT_LOCAL != 0
}
