// Package pc is the supplementary service Priority Call (EN 300 392-12-10): its
// PDUs, its eight entities, and a ready host for each entity that needs one.
//
// An entity such as FE21 comes with NewFE21, which makes an instance, and NewFE21Host,
// its ready host. To change what an entity knows, replace the small interfaces that its
// ready host takes. To change one decision, embed that host in your own FE21Host: its
// tasks fill the FE21Data that later symbols read. BindFE21 is for instances that a
// system makes. FE21Process and [Package] are tables for generated code and tools.
//
// Signals that end in Req, Ind or Resp are primitives between an entity and the
// user's application. Those with an Encode method are PDUs; importing this package
// makes [ss.SSPDU] decode them.
package pc
