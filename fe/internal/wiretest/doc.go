// Package wiretest tests the TETRA codecs together, as a program that links all the services has them.
//
// It starts from the vectors of the packages' scenarios, and checks what must hold for any bits and any value.
package wiretest
