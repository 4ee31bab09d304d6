// Package wiretest tests the TETRA codecs together, as a program that links all the services has them.
//
// Its vectors are a second reading of the standards: they were worked out from the printed
// tables, and are turned into bits without the codecs' writer.
package wiretest
