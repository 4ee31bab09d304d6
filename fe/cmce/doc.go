// Package cmce holds TETRA's call control PDUs (TS 100 392-2, clause 14), which
// carry those of the supplementary services. Downlink and Uplink decode them.
package cmce
