package isolate

import (
	"cmp"
	"encoding/gob"
	"errors"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"time"
)

// process is a worker as its parent sees it.
type process struct {
	cmd           *exec.Cmd
	stdin, stdout *os.File
	requests      *gob.Encoder
	replies       *gob.Decoder
	lastWords     opening
	exited        chan struct{}
	retirement    *time.Timer // runs while it is idle
}

func start(env []string) (*process, error) {
	program, err := ownProgram()
	if err != nil {
		return nil, err
	}
	theirStdin, stdin, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer closeAll(theirStdin)
	stdout, theirStdout, err := os.Pipe()
	if err != nil {
		closeAll(stdin)
		return nil, err
	}
	defer closeAll(theirStdout)
	p := &process{stdin: stdin, stdout: stdout, requests: gob.NewEncoder(stdin), replies: gob.NewDecoder(stdout), exited: make(chan struct{})}
	p.cmd = &exec.Cmd{
		Path: program, Args: []string{"rfaudit-worker"}, Env: env, SysProcAttr: attributes(),
		Stdin: theirStdin, Stdout: theirStdout, Stderr: &p.lastWords, WaitDelay: time.Second,
	}
	started := make(chan error)
	go p.supervise(started)
	if err := <-started; err != nil {
		closeAll(stdin, stdout)
		return nil, err
	}
	return p, nil
}

func (p *process) supervise(started chan<- error) {
	// Linux kills the worker when the thread that started it ends, so that thread is held.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer close(p.exited)
	err := p.cmd.Start()
	if started <- err; err == nil {
		_ = p.cmd.Wait() // causeOfDeath reads the outcome
	}
}

// ownProgram returns the running executable, unless that would not become a worker.
func ownProgram() (string, error) {
	if info, ok := debug.ReadBuildInfo(); ok && slices.ContainsFunc(info.Settings, func(s debug.BuildSetting) bool {
		return s.Key == "-buildmode" && s.Value != "exe" && s.Value != "pie"
	}) {
		return "", errors.New("built as a library for another program")
	}
	if os.Getenv(workerVariable) != "" {
		return "", errors.New("a worker starts no workers")
	}
	if runtime.GOOS == "linux" {
		return "/proc/self/exe", nil // still this program after its file is replaced
	}
	return os.Executable()
}

func (p *process) alive() bool {
	select {
	case <-p.exited:
		return false
	default:
		return true
	}
}

func (p *process) kill() {
	if p.alive() {
		terminate(p.cmd.Process)
	}
}

func (p *process) stop() {
	p.kill()
	<-p.exited
	closeAll(p.stdin, p.stdout)
}

// causeOfDeath explains a worker that has broken off the exchange.
func (p *process) causeOfDeath(broken error) error {
	select {
	case <-p.exited:
		broken = errors.New(p.cmd.ProcessState.String())
	case <-time.After(2 * time.Second):
	}
	p.stop()
	words := string(p.lastWords)
	if p.cmd.ProcessState.ExitCode() == exitMemory || strings.Contains(words, "out of memory") || strings.Contains(words, "cannot allocate memory") {
		return ErrMemory
	}
	if strings.Contains(words, "stack overflow") {
		return crashed("stack overflow")
	}
	firstLine, _, _ := strings.Cut(words, "\n")
	return crashed(cmp.Or(firstLine, broken.Error()))
}

// opening keeps the start of what is written to it, where the runtime names a fatal error.
type opening []byte

func (o *opening) Write(b []byte) (int, error) {
	const most = 500
	*o = append(*o, b[:min(len(b), most-len(*o))]...)
	return len(b), nil
}

func closeAll(pipes ...*os.File) {
	for _, pipe := range pipes {
		_ = pipe.Close() // a pipe has nothing to flush
	}
}
