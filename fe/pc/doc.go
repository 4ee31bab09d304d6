// Package pc is the supplementary service Priority Call (EN 300 392-12-10): its
// PDUs, its eight entities, and a ready host for each entity that needs one.
//
// An entity such as FE21 comes with NewFE21, which makes an instance, and NewFE21Host,
// its ready host. FE21Host and FE21Data are for those who write a host of their own,
// and BindFE21 for instances that a system makes. FE21Process and [Package] are tables
// for generated code and tools.
//
// Signals that end in Req, Ind or Resp are primitives between an entity and the
// user's application. Those with an Encode method are PDUs; importing this package
// makes [ss.SSPDU] decode them.
package pc
