package ppc

import (
	"example.com/sdlgen/fe/internal/manage"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// NewFE1Host gives the ready host of a radio's FE1.
func NewFE1Host(terminal priority.Terminal) FE1Host {
	return manage.FE1[FE1Data]{Terminal: terminal, Interrogate: interrogatePDU}
}

// NewFE3Host gives the ready host of a radio's FE3.
func NewFE3Host(terminal priority.Terminal) FE3Host {
	return manage.FE3[FE3Data, Definition]{Terminal: terminal, Interrogate: interrogatePDU, Define: definePDU, Read: readMessage}
}

func interrogatePDU(t manage.Targets) bits.PDU {
	return &Interrogate{Range: t.Range, Subscribers: t.Subscribers}
}

func definePDU(t manage.Targets, definitions []Definition) bits.PDU {
	return &Define{Range: t.Range, Subscribers: t.Subscribers, Definitions: definitions}
}

func readMessage(signal runtime.Signal) manage.Message[Definition] {
	type message = manage.Message[Definition]
	switch s := signal.(type) {
	case *DefineReq:
		return message{Kind: manage.Defining, Range: s.Range, Subscribers: s.Subscribers, Definitions: s.Definitions}
	case *InterrogateReq:
		return message{Kind: manage.Naming, Range: s.Range, Subscribers: s.Subscribers}
	case *WithdrawReq:
		return message{Kind: manage.Naming, Range: s.Range, Subscribers: s.Subscribers}
	case *DefineAck:
		return message{Kind: manage.Answering, Subscribers: s.Subscribers}
	case *InterrogateAck:
		return message{Kind: manage.Answering, Subscribers: s.Subscribers}
	case *WithdrawAck:
		return message{Kind: manage.Answering, Subscribers: s.Subscribers}
	}
	return message{}
}
