// Package compat fails when a change breaks what a release promised. Each folder of testdata
// holds one release: its API and flags, code that it generated, and files that it read.
// Nothing there is ever edited or generated again.
package compat
