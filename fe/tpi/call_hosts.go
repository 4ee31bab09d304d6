package tpi

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

type groupHost struct{ *SwMI }

func (groupHost) ForgetThePreviousCall(d *GroupControllingSwMIData) {
	*d = GroupControllingSwMIData{Call: d.Call, OverISI: d.OverISI, Received: d.Received}
}

func (h groupHost) SSTPIActivated(d *GroupControllingSwMIData) bool {
	return d.Call.Group && h.Service(d.Call.Called, d.Call.Data).Activated
}

func (h groupHost) MnemonicNameSubscribed(d *GroupControllingSwMIData) bool {
	return h.Service(d.Call.Called, d.Call.Data).Name
}

func (h groupHost) TalkingRequestPrioritySubscribed(d *GroupControllingSwMIData) bool {
	return h.Service(d.Call.Called, d.Call.Data).Priority
}

// CallingPartyNameKnown also holds for a member who has no name: nobody else would know more.
func (h groupHost) CallingPartyNameKnown(d *GroupControllingSwMIData) bool {
	return h.isMember(d.Call.Caller, d.Call.Called) || !h.nameOf(d.Call.Caller).Empty()
}

// isMember is false for a user behind a gateway, even if the gateway is a member.
func (s *SwMI) isMember(user Participant, group ss.Identity) bool {
	return !user.external() && s.Directory.IsMember(user.Identity, group)
}

func (groupHost) IncludeIdentityInTheCarrier(d *GroupControllingSwMIData) { d.Party = shown(d.Talker) }

func (groupHost) KeepTheCallingPartyInDSetup(d *GroupControllingSwMIData) {
	d.Party = shown(d.Call.Caller)
}

// IncludeIdentityInInform gives the full identity, since the listeners may belong to any network.
//
// ref: TPI 5.2.1.5#extension
func (groupHost) IncludeIdentityInInform(d *GroupControllingSwMIData) {
	addIdentity(&d.Inform, d.Talker, d.Talker.Identity)
}

func (h groupHost) IncludeNameInInform(d *GroupControllingSwMIData) {
	name := h.nameOf(d.Talker)
	switch caller := d.Call.Caller; {
	case !name.Empty():
	case d.Talker.Identity == caller.Identity && d.Talker.Number == caller.Number && !d.CallerName.Empty():
		name = d.CallerName
	case h.MemberName != nil && h.isMember(d.Talker, d.Call.Called):
		name = h.MemberName(d.Talker.Identity)
	}
	addName(&d.Inform, d.Talker, name)
}

func (groupHost) IncludeDemandPriorityInInform(d *GroupControllingSwMIData) {
	addPriority(&d.Inform, d.Demand.Priority)
}

// A restricted talker has no identity to show, and the listeners should hear why.
func (h groupHost) TalkingPartyInDSetupInsteadOfTheCallingParty(d *GroupControllingSwMIData) bool {
	return h.Options.TalkerInSetup && !d.Talker.Clir
}

func (h groupHost) OptionToAskAgain(*GroupControllingSwMIData) bool { return !h.Options.NoRepeats }

type servedHost struct{ *SwMI }

func (servedHost) ForgetThePreviousCall(d *ServedUserSwMIData) { *d = ServedUserSwMIData{} }

func (servedHost) ForgetTheNameOfTheDispatcher(d *ServedUserSwMIData) { d.Name = ss.Name{} }

func (h servedHost) SSTPIActivated(d *ServedUserSwMIData) bool {
	return h.Service(d.Served, d.Call.Data).Activated
}

func (h servedHost) MnemonicNameSubscribed(d *ServedUserSwMIData) bool {
	return h.Service(d.Served, d.Call.Data).Name
}

func (h servedHost) TalkingRequestPrioritySubscribed(d *ServedUserSwMIData) bool {
	return h.Service(d.Served, d.Call.Data).Priority
}

func (h servedHost) OptionToAskAgain(*ServedUserSwMIData) bool { return !h.Options.NoRepeats }

func (h servedHost) FetchTheNameOfTheOtherUser(d *ServedUserSwMIData) { d.Name = h.nameOf(d.Talker) }

func (servedHost) IncludeIdentityInTheCarrier(d *ServedUserSwMIData) { d.Party = shown(d.Talker) }

// IncludeIdentityInInform gives the SSI alone only if talker, listener and SwMI are of one network.
//
// ref: TPI 5.2.1.5#extension, SS 8.4.1
func (h servedHost) IncludeIdentityInInform(d *ServedUserSwMIData) {
	identity := d.Talker.Identity
	if h.isHome(d.Served) {
		identity = identity.Within(h.MNI)
	}
	addIdentity(&d.Inform, d.Talker, identity)
}

func (servedHost) IncludeNameInInform(d *ServedUserSwMIData) { addName(&d.Inform, d.Talker, d.Name) }

func (servedHost) IncludeDemandPriorityInInform(d *ServedUserSwMIData) {
	if priority, known := d.Priority.Get(); known {
		addPriority(&d.Inform, priority)
	}
}

func (servedHost) RelayTheIdentity(d *ServedUserSwMIData) {
	d.Talker = d.Party.Value
	if d.Party.Present && !d.Received.Inform.Value.ClirInvoked {
		d.Party = shown(d.Talker)
	} else {
		d.Party = runtime.Optional[Participant]{}
	}
}

// RelayInform passes on what the group controlling SwMI has sent, but does not
// rely on it to have honoured a restriction of which this SwMI has been told.
//
// ref: TPI 5.6.2#hide+flag
// erratum: tpi-group-through-connect
func (servedHost) RelayInform(d *ServedUserSwMIData) {
	d.Inform = d.Received.Inform
	inform := &d.Inform.Value
	if inform.ClirInvoked || d.Talker.Clir {
		d.Inform = runtime.Some(Inform{ClirInvoked: true, TXDemandPriority: inform.TXDemandPriority})
	} else if d.Inform.Present && inform.Name.Empty() {
		addName(&d.Inform, d.Talker, d.Received.NameAck.Value)
	}
}

type talkingHost struct{ *SwMI }

func (h talkingHost) CallerKnownMemberOfTheGroup(d *TalkingSendingUserSwMIData) bool {
	return h.isMember(d.User, d.Call.Called)
}

func (h talkingHost) OptionNameSending(d *TalkingSendingUserSwMIData) bool {
	return h.SendingOfNamesSupported(d) && !h.Options.LateName
}

func (h talkingHost) SendingOfNamesSupported(*TalkingSendingUserSwMIData) bool {
	return h.sendsNames()
}

func (s *SwMI) sendsNames() bool { return !s.Options.Unsupported && !s.Options.NoNameSending }

func (h talkingHost) SSTPISupported(*TalkingSendingUserSwMIData) bool { return !h.Options.Unsupported }

// FetchTheName leaves an empty name, of length 0 on the wire, for a user who has none.
//
// ref: TPI 5.4.4.2#unknown
func (h talkingHost) FetchTheName(d *TalkingSendingUserSwMIData) { d.Name = h.nameOf(d.User) }
