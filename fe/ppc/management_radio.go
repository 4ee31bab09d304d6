package ppc

import (
	"example.com/sdlgen/fe/internal/manage"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// NewFE1Host gives the ready host of a radio's FE1.
func NewFE1Host(terminal priority.Terminal) FE1Host { return fe1Host{terminal} }

type fe1Host struct{ terminal priority.Terminal }

func (h fe1Host) ReadTheAddress(data *FE1Data, address runtime.PId) {
	data.Subscriber, data.Concerned = manage.Concerns(h.terminal, address)
}

func (h fe1Host) FindTheHomeSwMI(data *FE1Data, subscribers []ss.Identity) {
	data.Subscribers, data.Home = manage.Address(h.terminal, subscribers)
}

func (fe1Host) FitsInOnePDU(data *FE1Data, isRange bool) bool {
	return manage.Encodes(&Interrogate{Range: isRange, Subscribers: data.Subscribers})
}

// NewFE3Host gives the ready host of a radio's FE3.
func NewFE3Host(terminal priority.Terminal) FE3Host { return fe3Host{terminal} }

type fe3Host struct{ terminal priority.Terminal }

func (h fe3Host) Verification(data *FE3Data) {
	switch message := data.Message.(type) {
	case *DefineReq:
		h.address(data, message.Range, message.Subscribers)
		data.Definitions = manage.OrAllServices(message.Definitions)
		data.Unfit = !manage.Encodes(&Define{Range: message.Range, Subscribers: data.Subscribers, Definitions: data.Definitions})
	case *InterrogateReq:
		h.address(data, message.Range, message.Subscribers)
	case *WithdrawReq:
		h.address(data, message.Range, message.Subscribers)
	case *DefineAck:
		data.Subscribers = manage.Complete(message.Subscribers, h.terminal.Network())
	case *InterrogateAck:
		data.Subscribers = manage.Complete(message.Subscribers, h.terminal.Network())
	case *WithdrawAck:
		data.Subscribers = manage.Complete(message.Subscribers, h.terminal.Network())
	}
}

func (h fe3Host) address(data *FE3Data, isRange bool, subscribers []ss.Identity) {
	data.Subscribers, data.Home = manage.Address(h.terminal, subscribers)
	data.Unfit = !manage.Encodes(&Interrogate{Range: isRange, Subscribers: data.Subscribers})
}
