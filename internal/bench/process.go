//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"golang.org/x/sys/unix"
)

// usage is what a command took, with every process that it started.
type usage struct {
	wall, cpu time.Duration
	memory    int64 // peak, in bytes; only if watched
}

// command is a program to measure. Its output is thrown away.
type command struct {
	args        []string
	cores       int   // to confine it to; 0 for all
	exits       []int // the exit codes besides 0 that are no failure
	watchMemory bool
}

// adoptOrphans makes this process the parent of any worker that outlives rfaudit, so that its CPU time is counted.
func adoptOrphans() error { return unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) }

func (c command) measure() (u usage, err error) {
	cmd := exec.Command(c.args[0], c.args[1:]...)
	runtime.LockOSThread() // a child inherits the cores of the thread that starts it
	defer runtime.UnlockOSThread()
	release, err := confine(c.cores)
	if err != nil {
		return u, err
	}
	start := time.Now()
	if err := errors.Join(cmd.Start(), release()); err != nil {
		return u, err
	}
	peak := func() int64 { return 0 }
	if c.watchMemory {
		peak = watchMemory(cmd.Process.Pid)
	}
	err = cmd.Wait()
	u.wall, u.memory = time.Since(start), peak()
	if err != nil && !slices.Contains(c.exits, cmd.ProcessState.ExitCode()) {
		return u, fmt.Errorf("%.200s: %w", strings.Join(c.args, " "), err)
	}
	u.cpu = cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime() + reapOrphans()
	return u, nil
}

// confine keeps this thread to that many cores, until release is called.
func confine(cores int) (release func() error, err error) {
	var all, few unix.CPUSet
	if err := unix.SchedGetaffinity(0, &all); err != nil {
		return nil, err
	}
	if cores > all.Count() {
		return nil, fmt.Errorf("this needs %d cores, and there are %d", cores, all.Count())
	}
	if cores == 0 {
		few = all
	}
	for cpu := 0; few.Count() < cores; cpu++ {
		if all.IsSet(cpu) {
			few.Set(cpu)
		}
	}
	return func() error { return unix.SchedSetaffinity(0, &all) }, unix.SchedSetaffinity(0, &few)
}

// reapOrphans waits for every adopted process, and returns their CPU time.
func reapOrphans() (cpu time.Duration) {
	for {
		var spent unix.Rusage
		if _, err := unix.Wait4(-1, nil, 0, &spent); err != nil && !errors.Is(err, unix.EINTR) {
			return cpu // none is left
		}
		cpu += time.Duration(spent.Utime.Nano() + spent.Stime.Nano())
	}
}

// watchMemory samples a process and its descendants until the function that it returns is called for the peak.
func watchMemory(pid int) func() int64 {
	const interval = 50 * time.Millisecond
	stop, result := make(chan struct{}), make(chan int64)
	go func() {
		var peak int64
		for {
			peak = max(peak, highWater(strconv.Itoa(pid)))
			select {
			case <-stop:
				result <- peak
				return
			case <-time.After(interval):
			}
		}
	}()
	return func() int64 {
		close(stop)
		return <-result
	}
}

// highWater adds up the most resident memory that each process of a tree has had so far.
// A process that ends meanwhile counts as nothing.
func highWater(pid string) int64 {
	status, _ := os.ReadFile("/proc/" + pid + "/status")
	var kibibytes int64
	if _, rest, found := bytes.Cut(status, []byte("VmHWM:")); found {
		_, _ = fmt.Sscan(string(rest), &kibibytes)
	}
	total := kibibytes << 10
	lists, _ := filepath.Glob("/proc/" + pid + "/task/*/children")
	for _, list := range lists {
		children, _ := os.ReadFile(list)
		for child := range strings.FieldsSeq(string(children)) {
			total += highWater(child)
		}
	}
	return total
}
