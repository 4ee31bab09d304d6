// Package bench holds the models behind the figures in docs/performance.md.
//
//	go test -run '^$' -bench . -benchmem ./examples/bench
package bench
