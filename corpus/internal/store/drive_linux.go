package store

import "golang.org/x/sys/unix"

// isLocal reports whether a folder is known to lie on a drive of this computer.
func isLocal(folder string) bool {
	var drive unix.Statfs_t
	return unix.Statfs(folder, &drive) == nil && !isShared(uint32(drive.Type))
}

// isShared knows the file systems that other computers may have mounted too. FUSE may be any, such as sshfs.
func isShared(fileSystem uint32) bool {
	const gfs2, gpfs, lustre, virtualBox = 0x01161970, 0x47504653, 0x0bd00bd0, 0x786f4256
	switch fileSystem {
	case unix.NFS_SUPER_MAGIC, unix.SMB_SUPER_MAGIC, unix.SMB2_SUPER_MAGIC, unix.CIFS_SUPER_MAGIC,
		unix.AFS_SUPER_MAGIC, unix.AFS_FS_MAGIC, unix.CEPH_SUPER_MAGIC, unix.CODA_SUPER_MAGIC, unix.NCP_SUPER_MAGIC,
		unix.OCFS2_SUPER_MAGIC, unix.V9FS_MAGIC, unix.FUSE_SUPER_MAGIC, gfs2, gpfs, lustre, virtualBox:
		return true
	}
	return false
}
