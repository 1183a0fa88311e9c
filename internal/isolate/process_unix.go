//go:build unix

package isolate

import (
	"os"
	"syscall"
)

// terminate kills a worker and any program that it has started.
func terminate(worker *os.Process) {
	_ = syscall.Kill(-worker.Pid, syscall.SIGKILL) // fails only if they are gone already
}
