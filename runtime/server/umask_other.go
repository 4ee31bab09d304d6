//go:build !unix

package server

func privateFiles() (restore func()) { return func() {} }
