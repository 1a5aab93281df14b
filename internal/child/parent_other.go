//go:build unix && !linux

package child

import "syscall"

// endWithParent does nothing, as only Linux can ask for it.
func endWithParent(*syscall.SysProcAttr) {}
