// Package peer holds three models, each written for sdlgen and for Spin, so that
// the two can be compared on verdicts, time and memory. A transition is one d_step
// and an input port is one chan, which gives both the same graph.
package peer
