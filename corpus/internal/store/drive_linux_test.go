package store

import (
	"testing"

	"golang.org/x/sys/unix"
)

func TestSharedFileSystems(t *testing.T) {
	for fileSystem, want := range map[uint32]bool{
		unix.NFS_SUPER_MAGIC: true, unix.CIFS_SUPER_MAGIC: true, unix.SMB2_SUPER_MAGIC: true,
		unix.EXT4_SUPER_MAGIC: false, unix.OVERLAYFS_SUPER_MAGIC: false,
	} {
		if isShared(fileSystem) != want {
			t.Errorf("%#x is shared: %v", fileSystem, !want)
		}
	}
}
