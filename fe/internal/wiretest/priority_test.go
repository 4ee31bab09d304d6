package wiretest

import (
	"testing"

	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime/bits"
)

// Subscribers after their range type.
const (
	oneBits   = " 0001 1234:24 0 "
	listBits  = " 0011 7:24 0  8:24 1" + mniBits + "16777215:24 0 "
	rangeBits = " 1111 100:24 0  199:24 0 "
)

var (
	one    = []ss.Identity{1234}
	list   = []ss.Identity{7, tsi(8), 16777215}
	bounds = []ss.Identity{100, 199}
)

const pcLevelBits = " 001 8:4 3:4  010 11:4 0:4 "

var pcLevels = []pc.Definition{{BasicService: priority.BasicServiceSpeech, High: 8, Low: 3}, {BasicService: priority.BasicServiceData, High: 11}}

var pcVectors = []vector{
	{"10:6 00111 0 010" + pcLevelBits + "1 0", &pc.Assign{Activated: true, Assignments: pcLevels}},
	{"011100 00111 1 001 000 0:4 2:4 0 0", &pc.Assign{
		SSType: some[ss.SSType](28), Assignments: []pc.Definition{{BasicService: priority.BasicServiceAll, Low: 2}}, Acknowledge: true,
	}},
	// Reserved: no definitions, four of them, and the basic services from 3 up.
	{"10:6 00111 1 000 1 0", &pc.Assign{}},
	{"10:6 00111 1 100 011 0:8 100 0:8 101 0:8 111 0:8 1 0", &pc.Assign{
		Assignments: []pc.Definition{{BasicService: 3}, {BasicService: 4}, {BasicService: 5}, {BasicService: 7}},
	}},
	{"10:6 01000 0 10" + pcLevelBits + "110 0", &pc.AssignAck{Activated: true, Assignments: pcLevels, Result: priority.DefinitionResultParametersNotValid}},
	{"10:6 00101" + listBits + "0 10" + pcLevelBits + "0 1 0", &pc.Define{Subscribers: list, Activated: true, Definitions: pcLevels, Deliver: true}},
	{"28:6 00101" + rangeBits + "1 10" + pcLevelBits + "1 0 0", &pc.Define{
		SSType: some[ss.SSType](28), Range: true, Subscribers: bounds, Definitions: pcLevels, Acknowledge: true,
	}},
	{"10:6 00110" + rangeBits + "0 001 0", &pc.DefineAck{Range: true, Subscribers: bounds, Activated: true, Result: priority.DefinitionResultValuesChanged}},
	{"10:6 00110" + oneBits + "1 100 0", &pc.DefineAck{Subscribers: one, Result: priority.DefinitionResultNotAuthorized}},
	{"10:6 01101" + listBits + "0", &pc.Interrogate{Subscribers: list}},
	{"10:6 01101" + oneBits + "1  1 7:4 { 101 } 0", &pc.Interrogate{Subscribers: one, UnknownElements: []bits.Element{{ID: 7, Contents: wire("101")}}}},
	{"10:6 01110" + oneBits + "000 0 10" + pcLevelBits + "0 1 0", &pc.InterrogateAck{
		Subscribers: one, Result: priority.InterrogationResultAccepted, Activated: true, Definitions: pcLevels, Deliver: true,
	}},
	{"10:6 01110" + rangeBits + "001 1 10" + pcLevelBits + "1 0 0", &pc.InterrogateAck{
		Range: true, Subscribers: bounds, Result: priority.InterrogationResultNotReached, Definitions: pcLevels, Acknowledge: true,
	}},
	{"10:6 01110" + oneBits + "010 0", &pc.InterrogateAck{Subscribers: one, Result: priority.InterrogationResultNotDefined}},
	{"10:6 01110" + oneBits + "111 0", &pc.InterrogateAck{Subscribers: one, Result: 7}},
}

const (
	ppcAssignmentBits = " 01 1100  10 1111 "
	// Each definition has an O-bit of its own, and no M-bit.
	ppcDefinitionBits = " 01 1110 1 1 1100  10 1101 0 "
)

var (
	ppcAssignments = []ppc.Assignment{{BasicService: priority.BasicServiceSpeech, Priority: 12}, {BasicService: priority.BasicServiceData, Priority: 15}}
	ppcDefinitions = []ppc.Definition{
		{BasicService: priority.BasicServiceSpeech, Priority: 14, NonMemberPriority: some(12)},
		{BasicService: priority.BasicServiceData, Priority: 13},
	}
)

var ppcVectors = []vector{
	{"16:6 00111 0 10" + ppcAssignmentBits + "1 0", &ppc.Assign{Activated: true, Assignments: ppcAssignments}},
	{"16:6 00111 1 01 11 0000 0 0", &ppc.Assign{Assignments: []ppc.Assignment{{BasicService: 3}}, Acknowledge: true}},
	{"16:6 01000 1 10" + ppcAssignmentBits + "011 0", &ppc.AssignAck{Assignments: ppcAssignments, Result: priority.DefinitionResultFailed}},
	{"16:6 00101" + listBits + "0 10" + ppcDefinitionBits + "1 0 0", &ppc.Define{Subscribers: list, Activated: true, Definitions: ppcDefinitions, Acknowledge: true}},
	{"16:6 00101" + rangeBits + "1 01 00 1111 0  0 1 0", &ppc.Define{Range: true, Subscribers: bounds, Definitions: []ppc.Definition{{Priority: 15}}, Deliver: true}},
	{"16:6 00110" + oneBits + "0 101 0", &ppc.DefineAck{Subscribers: one, Activated: true, Result: priority.DefinitionResultUnknownIdentity}},
	{"16:6 00110" + oneBits + "1 111 0", &ppc.DefineAck{Subscribers: one, Result: priority.DefinitionResultInsufficientInformation}},
	{"16:6 01101" + rangeBits + "0", &ppc.Interrogate{Range: true, Subscribers: bounds}},
	{"16:6 01110" + listBits + "000 0 10" + ppcDefinitionBits + "1 0 0", &ppc.InterrogateAck{Subscribers: list, Activated: true, Definitions: ppcDefinitions, Acknowledge: true}},
	{"16:6 01110" + oneBits + "001 1 10" + ppcDefinitionBits + "0 1 0", &ppc.InterrogateAck{
		Subscribers: one, Result: priority.InterrogationResultNotReached, Definitions: ppcDefinitions, Deliver: true,
	}},
	{"16:6 01110" + oneBits + "100 0", &ppc.InterrogateAck{Subscribers: one, Result: priority.InterrogationResultNotAuthorized}},
	{"16:6 01011 0 0", &ppc.Remove{Acknowledge: true}},
	{"16:6 01011 1 0", &ppc.Remove{}},
	{"16:6 01100 010 0", &ppc.RemoveAck{Result: ppc.WithdrawalResultNotReached}},
	{"16:6 01100 001 0", &ppc.RemoveAck{Result: 1}},
	{"16:6 01001" + listBits + "0 1 0", &ppc.Withdraw{Subscribers: list, Deliver: true}},
	{"16:6 01010" + rangeBits + "100 0", &ppc.WithdrawAck{Range: true, Subscribers: bounds, Result: ppc.WithdrawalResultNotAuthorized}},
	{"16:6 01111 0", &ppc.ImpendingPreEmption{}},
	{"16:6 01111 1 1 1010 0", &ppc.ImpendingPreEmption{TimeToPreEmption: some(10)}},
	{"16:6 01111 1 1 1111 0", &ppc.ImpendingPreEmption{TimeToPreEmption: some(15)}},
	{"16:6 10000 00000 0", &ppc.UserPreEmpted{}},
	{"16:6 10000 00100  1 1 8:24 1" + mniBits + "0   1 0 1 3:5 1:4 1:4 2:4   1 1 7:24 0 1 1:5 1011   0   0", &ppc.UserPreEmpted{Parties: []ppc.PreEmptedParty{
		{Subscriber: some(tsi(8))},
		{ExternalNumber: some[ss.ExternalNumber]("112")},
		{Subscriber: some[ss.Identity](7), ExternalNumber: some[ss.ExternalNumber]("#")},
		{},
	}}},
}

var isiVectors = []vector{
	{"16:6 10000 00010  1 0 1 2:5 1100 1:4 1 0001 001 11   1 1 7:24 0 0 0   0", &ppc.ISIUserPreEmpted{Parties: []ppc.ISIPreEmptedParty{
		{ExternalNumber: some[ss.ExternalNumber]("+1"), Parameters: some(ss.ExternalNumberParameters{
			NumberingPlan: 1, TypeOfNumber: ss.TypeOfNumberInternational, ScreeningIndicator: ss.ScreeningIndicatorNetworkProvided,
		})},
		{Subscriber: some[ss.Identity](7)},
	}}},
}

// ref: PC table 7, PC table 8, PC table 9, PC table 10, PC table 11, PC table 12, PC table 13, PC table 14
// ref: PC table 15, PC table 16, PC table 17, PC table 18, PC table 19, PC table 20, PC table 21
// ref: PC 5.4.1, PC 5.4.2, PC 5.4.3, PC 5.4.4, PC 5.4.5, PC 5.4.6, PC 5.5.1, PC 5.5.3, PC 5.5.4, PC 5.5.5, PC 5.5.6
// ref: PC 5.5.7, PC 5.5.8, PC 5.5.9, PC 5.5.10, PC 5.5.11, PC 5.5.12, PC 5.5.13, SS table 8, SS 8.3.1
func TestPriorityCall(t *testing.T) { checkVectors(t, ss.SSPDU, pcVectors) }

// ref: PPC table 14, PPC table 15, PPC table 16, PPC table 17, PPC table 18, PPC table 19, PPC table 20, PPC table 21, PPC table 22
// ref: PPC table 23, PPC table 24, PPC table 25, PPC table 26, PPC table 27, PPC table 28, PPC table 29, PPC table 30, PPC table 31
// ref: PPC table 32, PPC table 33, PPC table 34, PPC table 35, PPC table 36, PPC table 37, PPC table 38, PPC table 39
// ref: PPC 5.4.1, PPC 5.4.2, PPC 5.4.3, PPC 5.4.4, PPC 5.4.5, PPC 5.4.6, PPC 5.4.7, PPC 5.4.8, PPC 5.4.9, PPC 5.4.10, PPC 5.4.13
// ref: PPC 5.4.14, PPC 5.5.1, PPC 5.5.2, PPC 5.5.3, PPC 5.5.4, PPC 5.5.5, PPC 5.5.6, PPC 5.5.7, PPC 5.5.8, PPC 5.5.9, PPC 5.5.10
// ref: PPC 5.5.11, PPC 5.5.12, PPC 5.5.13, PPC 5.5.14, PPC 5.5.15, SS table 19, SS table 20, SS 8.4.3
func TestPreEmptivePriorityCall(t *testing.T) { checkVectors(t, ss.SSPDU, ppcVectors) }

// ref: PPC table 30A, PPC 5.5.5, SS table 21
func TestPreEmptedPartyBetweenNetworks(t *testing.T) { checkVectors(t, nil, isiVectors) }
