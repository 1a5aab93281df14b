// Package child starts programs that end with their context, together with
// whatever they started themselves.
package child

import (
	"context"
	"os/exec"
	"time"
)

// pipeDelay is how long a stray descendant may keep the output open.
const pipeDelay = 200 * time.Millisecond

// Command is exec.CommandContext, for a program that may have children.
func Command(ctx context.Context, program string, arguments ...string) *exec.Cmd {
	command := exec.CommandContext(ctx, program, arguments...)
	command.WaitDelay = pipeDelay
	isolate(command)
	command.Cancel = func() error { return End(command) }
	return command
}
