// Package probe holds the processes with which the runtime's own tests drive its Go API.
package probe
