//go:build linux

package main

import (
	"testing"
	"time"
)

func shell(script string) command { return command{args: []string{"sh", "-c", script}} }

func TestTheCPUTimeOfAnOrphanIsCounted(t *testing.T) {
	if err := adoptOrphans(); err != nil {
		t.Fatal(err)
	}
	// The orphan spins until the kernel has charged it 5 ticks of 10 ms, however busy the machine is.
	u, err := shell(`sh -c 'until read -r _ _ _ _ _ _ _ _ _ _ _ _ _ u s _ </proc/$$/stat; [ $((u+s)) -ge 5 ]; do :; done' &`).measure()
	if err != nil || u.cpu < 45*time.Millisecond {
		t.Errorf("counted %v, %v", u.cpu, err)
	}
}

func TestACommandIsConfinedToItsCores(t *testing.T) {
	c := shell(`grep -Eq '^Cpus_allowed_list:\s+[0-9]+$' /proc/self/status`)
	c.cores = 1
	if _, err := c.measure(); err != nil {
		t.Error(err)
	}
}

func TestAFailureIsNotTakenForSpeed(t *testing.T) {
	c := shell("exit 2")
	c.exits = []int{1, 3}
	if _, err := c.measure(); err == nil {
		t.Error("exit code 2 passed")
	}
}
