// Package pc is the supplementary service Priority Call (EN 300 392-12-10): its
// PDUs, its eight entities, and a ready host for each entity that needs one.
package pc
