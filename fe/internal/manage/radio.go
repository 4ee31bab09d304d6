package manage

import (
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// The variables of FE_1 and FE_3, which the two services' models must declare alike.
type (
	fe1Data = struct {
		Subscriber  ss.Identity
		Concerned   bool
		Subscribers []ss.Identity
		Home        runtime.PId
	}
	fe3Data[Definition any] = struct {
		Message     runtime.Signal
		Subscribers []ss.Identity
		Definitions []Definition
		Home        runtime.PId
		Unfit       bool
	}
)

// FE1 is the host of a radio's FE1 in either service.
type FE1[Data ~fe1Data] struct {
	Terminal    priority.Terminal
	Interrogate func(Targets) bits.PDU
}

func (h FE1[Data]) ReadTheAddress(data *Data, address runtime.PId) {
	d := fe1Data(*data)
	d.Subscriber, d.Concerned = Concerns(h.Terminal, address)
	*data = Data(d)
}

func (h FE1[Data]) FindTheHomeSwMI(data *Data, subscribers []ss.Identity) {
	d := fe1Data(*data)
	d.Subscribers, d.Home = Address(h.Terminal, subscribers)
	*data = Data(d)
}

func (h FE1[Data]) FitsInOnePDU(data *Data, isRange bool) bool {
	return Encodes(h.Interrogate(Targets{isRange, fe1Data(*data).Subscribers}))
}

// FE3 is the host of a radio's FE3 in either service.
type FE3[Data ~fe3Data[Definition], Definition any] struct {
	Terminal    priority.Terminal
	Interrogate func(Targets) bits.PDU
	Define      func(Targets, []Definition) bits.PDU
	Read        func(runtime.Signal) Message[Definition]
}

// Message is what FE3 verifies of a request or an acknowledgement.
type Message[Definition any] struct {
	Kind        MessageKind
	Range       bool
	Subscribers []ss.Identity
	Definitions []Definition
}

// MessageKind says how a Message is verified. The zero kind is not.
type MessageKind uint8

// The kinds of message.
const (
	Defining MessageKind = iota + 1
	Naming               // a request that has nothing but its subscribers
	Answering
)

func (h FE3[Data, Definition]) Verification(data *Data) {
	d := fe3Data[Definition](*data)
	switch message := h.Read(d.Message); message.Kind {
	case Defining:
		d.Subscribers, d.Home = Address(h.Terminal, message.Subscribers)
		d.Definitions = OrAllServices(message.Definitions)
		d.Unfit = !Encodes(h.Define(Targets{message.Range, d.Subscribers}, d.Definitions))
	case Naming:
		d.Subscribers, d.Home = Address(h.Terminal, message.Subscribers)
		d.Unfit = !Encodes(h.Interrogate(Targets{message.Range, d.Subscribers}))
	case Answering:
		d.Subscribers = Complete(message.Subscribers, h.Terminal.Network())
	}
	*data = Data(d)
}
