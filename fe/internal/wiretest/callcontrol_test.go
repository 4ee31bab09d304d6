package wiretest

import (
	"testing"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime/bits"
)

// Parts that many of the PDUs share, as bits and as values.
const (
	call = " 9001:14 "

	groupSpeechBits = " 000 1 01 11 "
	dataBits        = " 011 0 10 10 "
	noticeBits      = " 1 26:6 "

	warningBits      = " 16:6 15:5 1 1 5:4 0 "
	downFacilityBits = " 1 3:4 {" + warningBits + "} "
	upFacilityBits   = " 1 3:4 { 01 3:6 13:5 0 } "
	numberBits       = " 1 2:4 { 12:4 4:4 9:4 10:4 0:4 11:4 } "
	gatewayBits      = " 1 6:4 { 1100 } "
	proprietaryBits  = " 1 15:4 { 7:8 101 } "

	downTail        = downFacilityBits + proprietaryBits + "0"
	downGatewayTail = downFacilityBits + gatewayBits + proprietaryBits + "0"
	upTail          = upFacilityBits + proprietaryBits + "0"
	upGatewayTail   = upFacilityBits + gatewayBits + proprietaryBits + "0"
)

var (
	groupSpeech = cmce.BasicServiceInformation{Encrypted: true, Communication: cmce.CommunicationMultipoint, SpeechCodec: cmce.SpeechCodecProprietary}
	data        = cmce.BasicServiceInformation{
		CircuitMode: cmce.CircuitModeLowProtection4, Communication: cmce.CommunicationAcknowledgedMultipoint, SlotsPerFrame: cmce.SlotsPerFrameThree,
	}
	notice       = some(cmce.NotificationImminentDisconnection)
	warning      = &ppc.ImpendingPreEmption{TimeToPreEmption: some(5)}
	downFacility = pdus(warning)
	upFacility   = []ss.UplinkFacility{{Routeing: ss.FacilityRouteingEndSwMI, SSPDU: &tpi.NameReq{}}}
	number       = some[ss.Digits]("+49*0#")
	gateway      = some(wire("1100"))
	proprietary  = []bits.String{wire("7:8 101")}
)

var downlinkVectors = []vector{
	{"0:5" + call + "101 1 0 1 0", &cmce.DAlert{CallIdentifier: 9001, CallTimeoutSetupPhase: cmce.SetupTimeout20Seconds, CallQueued: true}},
	{"0:5" + call + "001 0 1 0  1 1" + dataBits + noticeBits + downTail, &cmce.DAlert{
		CallIdentifier: 9001, CallTimeoutSetupPhase: cmce.SetupTimeout1Second, Reserved: some(0), SimplexDuplexSelection: cmce.SimplexDuplexDuplex,
		BasicServiceInformation: some(data), NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	{"1:5" + call + "110 1 0  1 1" + groupSpeechBits + "1 010" + noticeBits + downTail, &cmce.DCallProceeding{
		CallIdentifier: 9001, CallTimeoutSetupPhase: cmce.SetupTimeout30Seconds, HookMethodSelection: cmce.HookMethodHook,
		BasicServiceInformation: some(groupSpeech), CallStatus: some(cmce.CallStatusPaged), NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	{"2:5" + call + "9:4 0 1 10 1 0  1 1 13:4 1" + dataBits + "1 70000:24" + noticeBits + downTail, &cmce.DConnect{
		CallIdentifier: 9001, CallTimeout: cmce.CallTimeout8Minutes, SimplexDuplexSelection: cmce.SimplexDuplexDuplex,
		TransmissionGrant: cmce.TransmissionGrantQueued, TransmissionRequestPermission: cmce.TransmissionRequestPermissionNotAllowed,
		CallPriority: some(13), BasicServiceInformation: some(data), TemporaryAddress: some(70000),
		NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	{"2:5" + call + "15:4 1 0 00 0 1 0", &cmce.DConnect{CallIdentifier: 9001, CallTimeout: 15, HookMethodSelection: cmce.HookMethodHook, CallOwnership: true}},
	{"3:5" + call + "2:4 01 0  1" + noticeBits + downTail, &cmce.DConnectAcknowledge{
		CallIdentifier: 9001, CallTimeout: cmce.CallTimeout45Seconds, TransmissionGrant: cmce.TransmissionGrantNotGranted,
		NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	{"4:5" + call + "2:5  1" + noticeBits + downTail, &cmce.DDisconnect{
		CallIdentifier: 9001, DisconnectCause: cmce.DisconnectCauseCalledPartyBusy, NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	{"5:5" + call + "1 0  1  1 77:14  1 14:4  1 111  1 1  1 1" + dataBits + "1 100  1 70000:24" + noticeBits + "1 50:6  1 3:6  1 1:4 { 000 5:4 }" +
		downFacilityBits + "1 4:4 { 8:24 }" + proprietaryBits + "0", &cmce.DInfo{
		CallIdentifier: 9001, ResetCallTimeoutTimer: true, NewCallIdentifier: some(77), CallTimeout: some(cmce.CallTimeout30Minutes),
		CallTimeoutSetupPhase: some(cmce.SetupTimeout60Seconds), CallOwnership: some(true),
		Modify:     some(cmce.Modify{SimplexDuplex: cmce.SimplexDuplexDuplex, BasicServiceInformation: data}),
		CallStatus: some(cmce.CallStatusHangTimeExpired), TemporaryAddress: some(70000), NotificationIndicator: notice,
		PollResponsePercentage: some(50), PollResponseNumber: some(3),
		Dtmf: some(wire("000 5:4")), Facility: downFacility, PollResponseAddresses: some(wire("8:24")), Proprietary: proprietary,
	}},
	{"5:5" + call + "0 1  1 0000000000" + downFacilityBits + "0", &cmce.DInfo{CallIdentifier: 9001, PollRequest: true, Facility: downFacility}},
	{"6:5" + call + "9:5  1" + noticeBits + downTail, &cmce.DRelease{
		CallIdentifier: 9001, DisconnectCause: cmce.DisconnectCausePreEmptiveUseOfResource, NotificationIndicator: notice, Facility: downFacility, Proprietary: proprietary,
	}},
	// A reserved cause, and elements that the table does not list on either side of one that it does.
	{"6:5" + call + "30:5  1 0  1 0:4 { 1 }" + downFacilityBits + "1 5:4 { 70000:24 }  1 9:4 { 2:6 1010 }  0", &cmce.DRelease{
		CallIdentifier: 9001, DisconnectCause: 30, Facility: downFacility,
		UnknownElements: []bits.Element{{ID: 0, Contents: wire("1")}, {ID: 5, Contents: wire("70000:24")}, {ID: 9, Contents: wire("2:6 1010")}},
	}},
	{"7:5" + call + "1:4 1 0" + groupSpeechBits + "11 0 15:4  1" + noticeBits + "1 70000:24  1 10 1234:24" + mniBits + numberBits + downGatewayTail, &cmce.DSetup{
		CallIdentifier: 9001, CallTimeout: cmce.CallTimeout30Seconds, HookMethodSelection: cmce.HookMethodHook, BasicServiceInformation: groupSpeech,
		TransmissionGrant: cmce.TransmissionGrantGrantedToAnotherUser, CallPriority: 15, NotificationIndicator: notice, TemporaryAddress: some(70000),
		CallingPartySSI: some(1234), CallingPartyExtension: some(mni),
		ExternalSubscriberNumber: number, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"7:5 1:14 0:4 0 1 0:8 00 1 3:4  1 0 0 1 01 1234:24  1 3:4 { 3:6 17:5 1 0 }" + downFacilityBits + "0", &cmce.DSetup{
		CallIdentifier: 1, SimplexDuplexSelection: cmce.SimplexDuplexDuplex, TransmissionRequestPermission: cmce.TransmissionRequestPermissionNotAllowed,
		CallPriority: 3, CallingPartySSI: some(1234), Facility: pdus(&tpi.Inform{ClirInvoked: true}, warning),
	}},
	{"7:5 1:14 0:4 0 0 0:8 00 0 0:4  1 0 0 1 00 0", &cmce.DSetup{CallIdentifier: 1, ReservedCallingPartyType: some(0)}},
	{"7:5 1:14 0:4 0 0 0:8 00 0 0:4  1 0 0 1 11 0", &cmce.DSetup{CallIdentifier: 1, ReservedCallingPartyType: some(3)}},
	{"9:5" + call + "1  1" + noticeBits + downGatewayTail, &cmce.DTXCeased{
		CallIdentifier: 9001, TransmissionRequestPermission: cmce.TransmissionRequestPermissionNotAllowed,
		NotificationIndicator: notice, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"10:5" + call + "1 0  1" + noticeBits + downGatewayTail, &cmce.DTXContinue{
		CallIdentifier: 9001, Continue: true, NotificationIndicator: notice, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"11:5" + call + "11 0 1 0  1" + noticeBits + "1 10 1234:24" + mniBits + numberBits + downGatewayTail, &cmce.DTXGranted{
		CallIdentifier: 9001, TransmissionGrant: cmce.TransmissionGrantGrantedToAnotherUser, EncryptionControl: true, NotificationIndicator: notice,
		TransmittingPartySSI: some(1234), TransmittingPartyExtension: some(mni),
		ExternalSubscriberNumber: number, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"11:5" + call + "00 0 0 1 0", &cmce.DTXGranted{CallIdentifier: 9001, TransmissionGrant: cmce.TransmissionGrantGranted, Reserved: some(1)}},
	{"12:5" + call + "0  1" + noticeBits + downGatewayTail, &cmce.DTXWait{
		CallIdentifier: 9001, TransmissionRequestPermission: cmce.TransmissionRequestPermissionAllowed,
		NotificationIndicator: notice, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"13:5" + call + "01 1 0 0  1" + noticeBits + "1 01 1234:24" + numberBits + downGatewayTail, &cmce.DTXInterrupt{
		CallIdentifier: 9001, TransmissionGrant: cmce.TransmissionGrantNotGranted, TransmissionRequestPermission: cmce.TransmissionRequestPermissionNotAllowed,
		NotificationIndicator: notice, TransmittingPartySSI: some(1234),
		ExternalSubscriberNumber: number, Facility: downFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"16:5 2:4 { 16:6 11:5 0 0 } { 11:6 6:5 1011 0 } 0", &cmce.DFacility{
		Facility: pdus(&ppc.Remove{Acknowledge: true}, &ss.UnknownSSPDU{SSType: 11, SSPDUType: 6, Contents: wire("1011 0")}),
	}},
	{"16:5 0:4 1" + proprietaryBits + proprietaryBits + "0", &cmce.DFacility{Proprietary: []bits.String{proprietary[0], proprietary[0]}}},
}

var uplinkVectors = []vector{
	{"0:5" + call + "1 0  1 1" + dataBits + upTail, &cmce.UAlert{CallIdentifier: 9001, BasicServiceInformation: some(data), Facility: upFacility, Proprietary: proprietary}},
	{"0:5" + call + "0 1 0", &cmce.UAlert{CallIdentifier: 9001, Reserved: some(0), SimplexDuplexSelection: cmce.SimplexDuplexDuplex}},
	{"2:5" + call + "1 0  1 1" + groupSpeechBits + upTail, &cmce.UConnect{
		CallIdentifier: 9001, HookMethodSelection: cmce.HookMethodHook, BasicServiceInformation: some(groupSpeech), Facility: upFacility, Proprietary: proprietary,
	}},
	{"4:5" + call + "1:5  1" + upTail, &cmce.UDisconnect{CallIdentifier: 9001, DisconnectCause: cmce.DisconnectCauseUserRequest, Facility: upFacility, Proprietary: proprietary}},
	{"5:5" + call + "1  1 1 0" + groupSpeechBits + "1 1:4 { 000 5:4 }" + upTail, &cmce.UInfo{
		CallIdentifier: 9001, PollResponse: true, Modify: some(cmce.Modify{BasicServiceInformation: groupSpeech}),
		Dtmf: some(wire("000 5:4")), Facility: upFacility, Proprietary: proprietary,
	}},
	{"6:5" + call + "13:5  1" + upTail, &cmce.URelease{CallIdentifier: 9001, DisconnectCause: cmce.DisconnectCauseTimerExpiry, Facility: upFacility, Proprietary: proprietary}},
	{"7:5 5:4 1 0" + dataBits + "1 12:4 11  10 1234:24" + mniBits + "1" + numberBits + upGatewayTail, &cmce.USetup{
		AreaSelection: 5, HookMethodSelection: cmce.HookMethodHook, BasicServiceInformation: data, RequestToTransmit: cmce.RequestToTransmitOtherMS,
		CallPriority: 12, ClirControl: cmce.ClirControlRestricted, CalledPartySSI: some(1234), CalledPartyExtension: some(mni),
		ExternalSubscriberNumber: number, Facility: upFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"7:5 0:4 0 1 0:8 0 1:4 10  01 1234:24 0", &cmce.USetup{
		SimplexDuplexSelection: cmce.SimplexDuplexDuplex, RequestToTransmit: cmce.RequestToTransmitThisMS,
		CallPriority: 1, ClirControl: cmce.ClirControlNotRestricted, CalledPartySSI: some(1234),
	}},
	{"7:5 0:4 0 0 0:8 0 0:4 01  00 200:8 0", &cmce.USetup{ClirControl: 1, CalledPartySNA: some(200)}},
	{"7:5 0:4 0 0 0:8 0 0:4 00  11 0", &cmce.USetup{ReservedCalledPartyType: some(3)}},
	{"9:5" + call + "1" + upGatewayTail, &cmce.UTXCeased{CallIdentifier: 9001, Facility: upFacility, DMMSAddress: gateway, Proprietary: proprietary}},
	{"9:5" + call + "1  1 3:4 { 11" + mniBits + "3:6 13:5 0 }  1 3:4 { 10 3:6 18:5 0 }  1 3:4 { 00 3:6 15:5 0 } 0", &cmce.UTXCeased{
		CallIdentifier: 9001, Facility: []ss.UplinkFacility{
			{Routeing: ss.FacilityRouteingOtherSwMI, MNI: some(mni), SSPDU: &tpi.NameReq{}},
			{Routeing: ss.FacilityRouteingCalledHomeSwMI, SSPDU: &tpi.NameReqBis{}},
			{Routeing: ss.FacilityRouteingSameSwMI, SSPDU: &tpi.TXPriorityRequest{}},
		},
	}},
	{"10:5" + call + "10 1 0  1" + upGatewayTail, &cmce.UTXDemand{
		CallIdentifier: 9001, TXDemandPriority: cmce.TXDemandPriorityPreEmptive, EncryptionControl: true, Facility: upFacility, DMMSAddress: gateway, Proprietary: proprietary,
	}},
	{"16:5 01 1:4 { 10:6 13:5 1:4 1234:24 0 0 } 0", &cmce.UFacility{
		Routeing: cmce.RouteingHomeSwMI, Facility: pdus(&pc.Interrogate{Subscribers: []ss.Identity{1234}}),
	}},
	{"16:5 11" + mniBits + "2:4 { 16:6 12:5 000 0 } { 22:6 0:5 0 } 1" + proprietaryBits + "0", &cmce.UFacility{
		Routeing: cmce.RouteingOtherSwMI, MNI: some(mni), Facility: pdus(&ppc.RemoveAck{}, &ss.SSNotSupported{SSType: 22}), Proprietary: proprietary,
	}},
	{"16:5 10 1:4 { 3:6 13:5 0 } 0", &cmce.UFacility{Routeing: 2, Facility: pdus(&tpi.NameReq{})}},
}

// ref: AI table 14.4, AI table 14.5, AI table 14.7, AI table 14.8, AI table 14.9, AI table 14.11, AI table 14.12, AI table 14.15
// ref: AI table 14.16, AI table 14.17, AI table 14.18, AI table 14.19, AI table 14.20, AI table 14.46, AI table 14.55
// ref: AI 14.7, AI 14.8, AI 14.8.20, AI annex E, SS table 3, SS table 4, SS 7.2.1, SS 7.2.2, SS 7.3
// ref: PC 5.4.7.1, PC 5.4.7.2, PPC 5.4.11.1, PPC 5.4.12.1, PPC 5.4.12.2
func TestDownlink(t *testing.T) { checkVectors(t, cmce.Downlink, downlinkVectors) }

// ref: AI table 14.21, AI table 14.23, AI table 14.24, AI table 14.26, AI table 14.29, AI table 14.30, AI table 14.31, AI table 14.32
// ref: AI 14.8.47, SS table 2, SS table 4, SS 7.2.1, SS 7.3, PC 5.4.7.3, PPC 5.4.12.3
func TestUplink(t *testing.T) { checkVectors(t, cmce.Uplink, uplinkVectors) }
