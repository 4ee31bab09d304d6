// Package faults holds small models for the tests of searches. Each has one
// known fault, which goes away if the question "Mended" is answered yes.
package faults
