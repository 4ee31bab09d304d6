package wiretest

import (
	"slices"
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

var passingDownlinkVectors = []vector{
	{"8:5 01 1234:24 32768:16 0", &cmce.DStatus{CallingPartySSI: some(1234), PreCodedStatus: 32768}},
	{"8:5 10 1234:24" + mniBits + "0:16 1" + numberBits + "0", &cmce.DStatus{
		CallingPartySSI: some(1234), CallingPartyExtension: some(mni), ExternalSubscriberNumber: number,
	}},
	{"14:5" + call + "11 0 1  1 1 7:14 0 1 1:3 0 0  1 3:4 { 3:6 13:5 0 } 1 5:4 { 77:24 } 0", &cmce.DCallRestore{
		CallIdentifier: 9001, TransmissionGrant: cmce.TransmissionGrantGrantedToAnotherUser, ResetCallTimeoutTimer: true,
		NewCallIdentifier: some(7), CallStatus: some(cmce.CallStatus(1)), Facility: pdus(&tpi.NameReq{}), TemporaryAddress: some(wire("77:24")),
	}},
	{"15:5 01 1234:24 00 513:16 0", &cmce.DSDSData{CallingPartySSI: some(1234), UserDefinedData1: some(wire("513:16"))}},
	{"15:5 01 1234:24 01 513:32 0", &cmce.DSDSData{CallingPartySSI: some(1234), UserDefinedData2: some(wire("513:32"))}},
	{"15:5 01 1234:24 10 513:64 0", &cmce.DSDSData{CallingPartySSI: some(1234), UserDefinedData3: some(wire("513:64"))}},
	{"15:5 01 1234:24 11 { 130:8 101 } 0", &cmce.DSDSData{CallingPartySSI: some(1234), UserDefinedData4: some(wire("130:8 101"))}},
}

var passingUplinkVectors = []vector{
	{"8:5 3:4 00 200:8 2:16 0", &cmce.UStatus{AreaSelection: 3, CalledPartySNA: some(200), PreCodedStatus: 2}},
	{"14:5" + call + "1 10 1234:24" + mniBits + "1 1" + groupSpeechBits + "0", &cmce.UCallRestore{
		CallIdentifier: 9001, RequestToTransmit: cmce.RequestToTransmitOtherMS,
		OtherPartySSI: some(1234), OtherPartyExtension: some(mni), BasicServiceInformation: some(groupSpeech),
	}},
	{"15:5 0:4 01 1234:24 00 513:16 0", &cmce.USDSData{CalledPartySSI: some(1234), UserDefinedData1: some(wire("513:16"))}},
	{"15:5 0:4 01 1234:24 11 { 10:8 } 1" + numberBits + "0", &cmce.USDSData{
		CalledPartySSI: some(1234), UserDefinedData4: some(wire("10:8")), ExternalSubscriberNumber: number,
	}},
}

var notSupportedVectors = []vector{
	{"31:5 15:5 0 0:8 0", &cmce.CmceFunctionNotSupported{NotSupportedPDUType: 15}},
	{"31:5 2:5 1" + call + "15:8 15:8" + call + "1 0", &cmce.CmceFunctionNotSupported{
		NotSupportedPDUType: 2, CallIdentifier: some(9001), Pointer: 15, ReceivedPDUExtract: some(wire(call + "1")),
	}},
}

const nameReqBits = " { 3:6 13:5 0 } "

var callRelatedVectors = []vector{
	{"0 1:4" + nameReqBits + "0", &ss.CallRelatedIsiss{Facility: pdus(&tpi.NameReq{})}},
	{"1 2:4" + nameReqBits + "{ 3:6 15:5 0 } 0", &ss.CallRelatedIsiss{ToUsers: true, Facility: pdus(&tpi.NameReq{}, &tpi.TXPriorityRequest{})}},
}

var callUnrelatedVectors = func() (vectors []vector) {
	short, full := some(ss.PartyOf(5)), some(ss.PartyOf(tsi(6)))
	for _, v := range []struct {
		header string
		pdu    ss.CallUnrelatedIsiss
	}{
		{"000", ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingSwMIToSwMI}},
		{"001 01 5:24", ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingSwMIToSwMIOfUser, Destination: short}},
		{"010 01 5:24", ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingSwMIOfUserToSwMI, Source: short}},
		{"011 01 5:24 10 6:24" + mniBits, ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingSwMIOfUserToSwMIOfUser, Destination: short, Source: full}},
		{"101 10 6:24" + mniBits, ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingSwMIToUser, Destination: full}},
		{"110 10 6:24" + mniBits, ss.CallUnrelatedIsiss{Routeing: ss.IsissRouteingUserToSwMI, Source: full}},
	} {
		v.pdu.Facility = pdus(&tpi.NameReq{})
		vectors = append(vectors, vector{v.header + " 1:4" + nameReqBits + "0", &v.pdu})
	}
	return vectors
}()

// ref: AI table 14.6, AI table 14.13, AI table 14.14, AI table 14.22, AI table 14.27, AI table 14.28, AI table 14.33
func TestStatusShortDataAndRestoration(t *testing.T) {
	checkVectors(t, cmce.Downlink, slices.Concat(passingDownlinkVectors, notSupportedVectors))
	checkVectors(t, cmce.Uplink, slices.Concat(passingUplinkVectors, notSupportedVectors))
}

// ref: SS table 26, SS table 27, SS 10.3.1
func TestISISS(t *testing.T) {
	checkVectors(t, ss.IsissInACall, callRelatedVectors)
	checkVectors(t, ss.IsissOutsideACall, callUnrelatedVectors)
	if _, err := ss.IsissInACall.Decode(wire("0 0:4 0")); err == nil {
		t.Error("a call related PDU of no SS PDUs decodes")
	}
	if _, err := ss.IsissOutsideACall.Decode(wire("000 0:4 0")); err == nil {
		t.Error("a call unrelated PDU of no SS PDUs decodes")
	}
}
