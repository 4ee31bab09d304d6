// Package mail holds the processes with which the runtime's tests show that no memory is used again while something points to it.
package mail
