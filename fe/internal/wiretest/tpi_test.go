package wiretest

import (
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

const (
	annBits    = " 1:7 24:8 0x41:8 0x6e:8 0x6e:8 "
	boBits     = " 0:7 14:8 0x42:7 0x6f:7 "
	noNameBits = " 0:7 0:8 "

	stateBits   = " 1 1 1 0  1 0 0 0 "
	partiesBits = " 0011 01 7:24  10 8:24" + mniBits + "01 9:24 "
	fiveBits    = " 1111 01 100:24  01 104:24 "
)

var (
	ann = ss.Name{Scheme: 1, Text: "Ann"}
	bo  = ss.Name{Scheme: 0, Text: "Bo"}

	state   = tpi.ActivationState{Speech: tpi.ServiceState{Subscribed: true, Activated: true, Name: true}, Data: tpi.ServiceState{Subscribed: true}}
	parties = []ss.Party{{SSI: some(7)}, {SSI: some(8), Extension: some(mni)}, {SSI: some(9)}}
	five    = []ss.Party{{SSI: some(100)}, {SSI: some(104)}}
)

// In a mask the first user is the last bit sent.
var tpiVectors = []vector{
	{"3:6 00101 0011 00 200:8  01 7:24  10 8:24" + mniBits + "01 1 0  10 0 0  0", &tpi.Activate{
		Parties: []ss.Address{{ShortNumber: some(200)}, {SSI: some(7)}, {SSI: some(8), Extension: some(mni)}},
		ActivationRequest: tpi.ActivationRequest{
			Speech: tpi.ServiceRequest{Activation: tpi.ActivationActivate, Name: true}, Data: tpi.ServiceRequest{Activation: tpi.ActivationNoChange},
		},
	}},
	{"3:6 00101" + fiveBits + "00 0 0  01 0 1  0", &tpi.Activate{
		Range: true, Parties: []ss.Address{{SSI: some(100)}, {SSI: some(104)}},
		ActivationRequest: tpi.ActivationRequest{
			Speech: tpi.ServiceRequest{Activation: tpi.ActivationDeactivate}, Data: tpi.ServiceRequest{Activation: tpi.ActivationActivate, Priority: true},
		},
	}},
	{"3:6 00110" + partiesBits + "0 1" + stateBits + "0", &tpi.ActivateAck{Parties: parties, Successful: true, ActivationState: state}},
	{"3:6 00110" + fiveBits + "1 00101 0 010 0", &tpi.ActivateAck{
		Range: true, Parties: five, Mask: some(ss.Mask{true, false, true, false, false}), FailureCause: ss.FailureReasonUnknownTetraIdentity,
	}},
	{"3:6 00110" + fiveBits + "0 0 011 0", &tpi.ActivateAck{Range: true, Parties: five, FailureCause: ss.FailureReasonRangeNotSupported}},
	{"3:6 00111 0010 01 7:24" + annBits + "00 200:8" + noNameBits + "0", &tpi.Define{Parties: []tpi.DefinedParty{
		{Address: ss.Address{SSI: some(7)}, Name: ann}, {Address: ss.Address{ShortNumber: some(200)}},
	}}},
	{"3:6 01000" + partiesBits + "1 011 1" + stateBits + "0", &tpi.DefineAck{
		Parties: parties, Mask: some(ss.Mask{true, true, false}), Successful: true, ActivationState: state,
	}},
	{"3:6 01000" + partiesBits + "0 0 100 0", &tpi.DefineAck{Parties: parties, FailureCause: tpi.DefinitionFailureUnknownTetraIdentity}},
	{"3:6 01000" + fiveBits + "0 0 111 0", &tpi.DefineAck{Range: true, Parties: five, FailureCause: tpi.DefinitionFailureNameTooLong}},
	{"3:6 10001 1 0", &tpi.Inform{ClirInvoked: true}},
	{"3:6 10001 1  1 0 1 11 0  0", &tpi.Inform{ClirInvoked: true, TXDemandPriority: some(cmce.TXDemandPriorityEmergency)}},
	{"3:6 10001 0" + annBits + "0", &tpi.Inform{Name: ann}},
	{"3:6 10001 0" + boBits + "1  1 10 8:24" + mniBits + "1 01  1 3:5 1:4 1:4 2:4  0", &tpi.Inform{
		Name: bo, Party: some(parties[1]), TXDemandPriority: some(cmce.TXDemandPriorityHigh), ExternalNumber: some[ss.ExternalNumber]("112"),
	}},
	{"3:6 10001 0" + noNameBits + "1  1 01 7:24  0  1 0:5  0", &tpi.Inform{Party: some(parties[0]), ExternalNumber: some[ss.ExternalNumber]("")}},
	{"3:6 01001 0010 00 200:8  11  0", &tpi.Interrogate{Parties: []ss.Address{{ShortNumber: some(200)}, {ReservedAddressType: some(3)}}}},
	// Unlike the two replies above, these have their result in front of the mask.
	{"3:6 01010" + partiesBits + "1 0" + annBits + noNameBits + boBits + stateBits + "0", &tpi.InterrogateAck{
		Parties: parties, Successful: true, Names: []ss.Name{ann, {}, bo}, ActivationState: state,
	}},
	{"3:6 01010" + fiveBits + "1 1 10010" + annBits + boBits + stateBits + "0", &tpi.InterrogateAck{
		Range: true, Parties: five, Successful: true, Mask: some(ss.Mask{false, true, false, false, true}), Names: []ss.Name{ann, bo}, ActivationState: state,
	}},
	{"3:6 01010" + partiesBits + "0 1 100 010 0", &tpi.InterrogateAck{
		Parties: parties, Mask: some(ss.Mask{false, false, true}), FailureCause: tpi.InterrogationFailureRangeNotSupported,
	}},
	{"3:6 01011 0010" + annBits + boBits + "0", &tpi.InterrogateByName{Names: []ss.Name{ann, bo}}},
	{"3:6 01100 0010" + annBits + boBits + "1 0  01 7:24  10 8:24" + mniBits + stateBits + "0", &tpi.InterrogateByNameAck{
		Names: []ss.Name{ann, bo}, Successful: true, Parties: parties[:2], ActivationState: state,
	}},
	{"3:6 01100 0010" + annBits + boBits + "1 1 10  01 7:24" + stateBits + "0", &tpi.InterrogateByNameAck{
		Names: []ss.Name{ann, bo}, Successful: true, Mask: some(ss.Mask{false, true}), Parties: parties[:1], ActivationState: state,
	}},
	{"3:6 01100 0001" + annBits + "0 0 100 0", &tpi.InterrogateByNameAck{Names: []ss.Name{ann}, FailureCause: tpi.NameInterrogationFailureUnknownName}},
	{"3:6 01101 0", &tpi.NameReq{}},
	{"3:6 01110" + annBits + "0", &tpi.NameAck{Name: ann}},
	{"3:6 10010 0", &tpi.NameReqBis{}},
	{"3:6 01111 0", &tpi.TXPriorityRequest{}},
	{"3:6 10000 0", &tpi.TXDemandPriority{}},
	{"3:6 10000 1 1 10 0", &tpi.TXDemandPriority{TXDemandPriority: some(cmce.TXDemandPriorityPreEmptive)}},
}

// The profiles are elements with no optional part, so they have no O-bit.
var profileVectors = []vector{
	{"000011" + stateBits + annBits, &tpi.Profile{ActivationState: state, Name: ann}},
	{"000011 0 0 0 0  1 1 0 1  1", &tpi.ProfileAck{
		ActivationState: tpi.ActivationState{Data: tpi.ServiceState{Subscribed: true, Activated: true, Priority: true}}, SendsNames: true,
	}},
}

// ref: TPI table 10, TPI table 11, TPI table 12, TPI table 13, TPI table 14, TPI table 15, TPI table 16, TPI table 17, TPI table 18
// ref: TPI table 19, TPI table 20, TPI table 21, TPI table 22, TPI table 23, TPI table 24, TPI table 25, TPI table 26, TPI table 27
// ref: TPI table 28, TPI table 29, TPI table 30, TPI table 31, TPI table 32, TPI table 33, TPI table 34
// ref: TPI 5.2.1.1, TPI 5.2.1.2, TPI 5.2.1.3, TPI 5.2.1.4, TPI 5.2.1.5, TPI 5.2.1.6, TPI 5.2.1.7, TPI 5.2.1.8, TPI 5.2.1.9
// ref: TPI 5.2.1.10, TPI 5.2.1.11, TPI 5.2.1.12, TPI 5.2.1.13, TPI 5.2.1.14, TPI 5.2.2.1, TPI 5.2.2.2, TPI 5.2.2.3, TPI 5.2.2.4
// ref: TPI 5.2.2.5, TPI 5.2.2.6, TPI 5.2.2.7, TPI 5.2.2.8, TPI 5.2.2.10, TPI 5.2.2.11, TPI 5.2.2.13, TPI 5.2.2.14, TPI 5.2.2.15
// ref: TPI 5.2.2.16, TPI 5.2.2.17, TPI 5.2.2.18, TPI 5.2.2.19, TPI 5.2.2.19a, TPI 5.2.2.20, TPI 5.2.2.21, TPI 5.2.2.22
// ref: TPI 5.2.2.23, TPI 5.2.2.24, SS table 9, SS table 11, SS table 12, SS table 13, SS table 14, SS table 23, SS 8.3.2, SS 8.4.1, SS 8.4.5
func TestTalkingPartyIdentification(t *testing.T) { checkVectors(t, ss.SSPDU, tpiVectors) }

// ref: TPI table 35, TPI table 36, TPI 5.2.2.25, TPI 5.2.2.26
func TestProfiles(t *testing.T) { checkVectors(t, nil, profileVectors) }
