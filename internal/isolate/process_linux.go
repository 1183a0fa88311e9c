package isolate

import "syscall"

// attributes keep Ctrl-C from the worker, whose death would pass for a crash, and tie it to its parent.
func attributes() *syscall.SysProcAttr {
	return &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGKILL}
}
