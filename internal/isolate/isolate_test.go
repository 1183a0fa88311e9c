package isolate

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"
	"time"
)

var (
	pool  = NewPool("test", misbehave)
	ample = Caps{Stall: time.Minute, Memory: 1 << 30}
	hoard [][]byte
)

func init() { pool.ServeIfWorker() }

func recurse(n int) int { return recurse(n+1) + 1 } //nolint:staticcheck // it is meant to overflow the stack

func misbehave(ctx context.Context, data []byte, how string) (string, error) {
	switch how {
	case "pid":
		return fmt.Sprint(os.Getpid()), nil
	case "getenv":
		return os.Getenv(string(data)), nil
	case "tell":
		Tell(ctx, "first")
		Tell(ctx, "second")
	case "print":
		fmt.Println("noise")
	case "fail":
		return "", errors.New("a plain failure")
	case "panic":
		panic("a bug")
	case "panic elsewhere":
		go panic("a bug in a goroutine")
		time.Sleep(time.Hour)
	case "recurse":
		return fmt.Sprint(recurse(0)), nil
	case "hoard":
		for range 96 {
			hoard = append(hoard, make([]byte, 1<<20))
		}
	case "plod":
		Excused(ctx, func() { time.Sleep(1500 * time.Millisecond) })
	case "call home":
		if conn, err := net.Dial("tcp", string(data)); err == nil {
			defer conn.Close() //nolint:errcheck // it is never reached
		}
		fallthrough
	case "hang":
		time.Sleep(time.Hour)
	}
	return string(data), nil
}

func run(t *testing.T, how, data string) string {
	t.Helper()
	got, err := pool.Run(t.Context(), []byte(data), how, ample)
	if err != nil {
		t.Fatal(err)
	}
	return got
}

func TestAWorkerIsAnotherProcessAndIsReused(t *testing.T) {
	first := run(t, "pid", "")
	if first == fmt.Sprint(os.Getpid()) || run(t, "pid", "") != first {
		t.Errorf("worker %s is this process, or was not reused", first)
	}
	if pool.StopIdle(); run(t, "pid", "") == first {
		t.Error("the worker outlived StopIdle")
	}
}

func TestWhatAWorkerTellsIsHeard(t *testing.T) {
	var heard []string
	ctx := WithListener(t.Context(), func(status string) { heard = append(heard, status) })
	if _, err := pool.Run(ctx, nil, "tell", ample); err != nil || strings.Join(heard, " ") != "first second" {
		t.Errorf("heard %q, with the error %v", heard, err)
	}
}

func TestAWorkerSeesTheCurrentEnvironment(t *testing.T) {
	for _, want := range []string{"one", "two"} {
		t.Setenv("SETTING", want)
		if got := run(t, "getenv", "SETTING"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestMisbehaviourIsNamedAndSurvived(t *testing.T) {
	for _, test := range []struct {
		how  string
		caps Caps
		want string
	}{
		{"fail", ample, "a plain failure"},
		{"panic", ample, "crashed on this file, which may be damaged (a bug)"},
		{"panic elsewhere", ample, "a bug in a goroutine"},
		{"recurse", ample, "stack overflow"},
		{"hoard", Caps{Stall: time.Minute, Memory: 64 << 20}, ErrMemory.Error()},
		{"hoard", ample, "<nil>"},
		{"hang", Caps{Stall: 100 * time.Millisecond, Memory: ample.Memory}, ErrStalled.Error()},
		{"plod", Caps{Stall: time.Second, Memory: ample.Memory}, "<nil>"},
		{"print", ample, "<nil>"},
	} {
		if _, err := pool.Run(t.Context(), nil, test.how, test.caps); !strings.Contains(fmt.Sprint(err), test.want) {
			t.Errorf("%s: got %v, want %s", test.how, err, test.want)
		}
		if got := run(t, "echo", "next"); got != "next" {
			t.Errorf("after %s, the next file gave %q", test.how, got)
		}
	}
}

func TestHereRecoversAndGivesUp(t *testing.T) {
	work := Work[string, string](misbehave)
	if _, err := work.Here(t.Context(), nil, "panic", ample); !strings.Contains(fmt.Sprint(err), "a bug") {
		t.Errorf("got %v for a panic", err)
	}
	if _, err := work.Here(t.Context(), nil, "hang", Caps{Stall: time.Millisecond}); !errors.Is(err, ErrStalled) {
		t.Errorf("got %v for a hang", err)
	}
}

func TestCancellingStopsTheWorker(t *testing.T) {
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if _, err := pool.Run(ctx, nil, "hang", ample); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestManyCallersGetTheirOwnResults(t *testing.T) {
	var callers sync.WaitGroup
	for i := range 30 {
		callers.Go(func() {
			want := strings.Repeat(fmt.Sprint(i), 10_000*i)
			if got, err := pool.Run(t.Context(), []byte(want), "echo", ample); got != want || err != nil {
				t.Errorf("caller %d got %d bytes and %v", i, len(got), err)
			}
		})
	}
	callers.Wait()
}

// The worker holds a connection to the test, which ends only when the worker does.
func TestABusyWorkerDiesWithItsParent(t *testing.T) {
	const homeVariable = "ISOLATE_TEST_HOME"
	if home := os.Getenv(homeVariable); home != "" {
		run(t, "call home", home)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	defer listener.Close() //nolint:errcheck // the test is over
	parent := exec.Command(os.Args[0], "-test.run", t.Name())
	parent.Env = append(os.Environ(), homeVariable+"="+listener.Addr().String())
	if err := parent.Start(); err != nil {
		t.Fatal(err)
	}
	conn, err := listener.Accept()
	if err = errors.Join(err, parent.Process.Kill()); err != nil {
		t.Fatal(err)
	}
	_ = parent.Wait() // it reports the kill
	_ = conn.SetReadDeadline(time.Now().Add(time.Minute))
	if _, err := io.ReadAll(conn); errors.Is(err, os.ErrDeadlineExceeded) {
		t.Error("the worker lives on")
	}
}
