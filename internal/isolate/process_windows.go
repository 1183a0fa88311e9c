package isolate

import (
	"os"
	"syscall"
)

// attributes keep Ctrl-C from the worker, whose death would pass for a crash, and open no window.
func attributes() *syscall.SysProcAttr {
	const createNoWindow = 0x08000000
	return &syscall.SysProcAttr{CreationFlags: createNoWindow}
}

func terminate(worker *os.Process) {
	_ = worker.Kill() // fails only if it is gone already
}
