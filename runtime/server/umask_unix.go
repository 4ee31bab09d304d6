//go:build unix

package server

import "syscall"

// privateFiles keeps new files to their owner until restore is called. A socket takes calls from the moment that it exists.
func privateFiles() (restore func()) {
	old := syscall.Umask(0o177)
	return func() { syscall.Umask(old) }
}
