package store

import "golang.org/x/sys/windows"

// isLocal reports whether a folder is known to lie on a drive of this computer.
// Windows calls both a UNC path and a mapped drive remote.
func isLocal(folder string) bool {
	path, err := windows.UTF16PtrFromString(folder)
	root := make([]uint16, windows.MAX_LONG_PATH)
	if err != nil || windows.GetVolumePathName(path, &root[0], uint32(len(root))) != nil {
		return false
	}
	kind := windows.GetDriveType(&root[0])
	return kind == windows.DRIVE_FIXED || kind == windows.DRIVE_REMOVABLE || kind == windows.DRIVE_RAMDISK
}
