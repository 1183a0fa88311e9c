//go:build unix && !linux

package isolate

import "syscall"

// attributes keep Ctrl-C from the worker, whose death would pass for a crash.
func attributes() *syscall.SysProcAttr { return &syscall.SysProcAttr{Setpgid: true} }
