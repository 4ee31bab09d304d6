// Package ppc is the supplementary service Pre-emptive Priority Call
// (EN 300 392-12-16): its PDUs, its twelve entities, and a ready host for each
// entity that needs one.
package ppc
