// Package cmce holds TETRA's call control PDUs (TS 100 392-2, clause 14), which
// carry those of the supplementary services. [Downlink] and [Uplink] decode them.
//
// The signals that start with Tncc are the primitives between a radio's call control
// and its application. [Package] is a table for generated code and tools.
package cmce
