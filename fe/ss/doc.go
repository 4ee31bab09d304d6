// Package ss holds what TETRA's supplementary services share (EN 300 392-9):
// identities, addresses, masks, names, external numbers, the Facility element
// and the replies that refuse a PDU.
//
// SSPDU is the family of all SS PDUs. It decodes those of every service whose
// package the program imports, and keeps any other as an UnknownSSPDU.
package ss
