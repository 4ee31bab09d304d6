// Package wiretest tests the TETRA codecs together, as a program that links all the services has them.
//
// Its vectors are model-made. They were worked out from the printed tables by a reader who had
// seen the YAML, so a misreading may be in both. They are turned into bits without the codecs' writer.
package wiretest
