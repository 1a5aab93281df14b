package child

import "syscall"

// endWithParent covers a parent that is killed, and so cannot clean up.
func endWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }
