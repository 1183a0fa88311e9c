package extract

import "rfaudit/internal/isolate"

var (
	readers   = isolate.NewPool("read", readAny)
	renderers = isolate.NewPool("render", render)
)

// A worker is this very program, started again. It turns to its work here, so that
// any program or test that imports the package has workers without a line of its own.
func init() {
	readers.ServeIfWorker()
	renderers.ServeIfWorker()
}

// StopWorkers ends the worker processes that wait for more files. It is never needed, since they end
// with the program or when long idle, but it frees their memory at once and adds their CPU time to the program's.
func StopWorkers() {
	readers.StopIdle()
	renderers.StopIdle()
}
