package ppc

import (
	"example.com/sdlgen/fe/internal/manage"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/runtime"
)

// The limits of PPC tables 36 and 28.
const (
	lowestDefinable, highestDefinable = 12, 15
	mostDefinitions                   = 2
)

// NewFE21Host gives the ready host of one FE21 instance. It panics if management lacks a required field.
func NewFE21Host(management priority.Management) FE21Host {
	return fe21Host{manage.NewDesk(management, manage.Rules{Lowest: lowestDefinable, MostValues: mostDefinitions, Check: checkLevels})}
}

// checkLevels lets the value for non-members be any call priority, since a group may give them none that pre-empts.
//
// ref: PPC table 36
func checkLevels(levels priority.Levels) (priority.Levels, priority.DefinitionResult) {
	switch nonMember := levels.NonMember.Value; {
	case levels.High == 0:
		return levels, priority.DefinitionResultInsufficientInformation
	case levels.High < lowestDefinable || levels.High > highestDefinable || nonMember < 0 || nonMember > highestDefinable:
		return levels, priority.DefinitionResultParametersNotValid
	}
	return levels, priority.DefinitionResultAccepted
}

type fe21Host struct{ desk *manage.Desk }

func (h fe21Host) Definition(data *FE21Data, request Define, user runtime.PId) {
	values := manage.Map(request.Definitions, Definition.value)
	delivery := manage.Delivery{Deliver: request.Deliver, Acknowledge: request.Acknowledge}
	replies := h.desk.Define(manage.NewRequest(user, request.Range, request.Subscribers), request.Activated, values, delivery)
	data.Accepted = manage.AnyStored(replies)
	data.DefineAcks = manage.Map(replies, func(r manage.Reply[manage.Result]) DefineAck {
		return DefineAck{Range: r.Range, Subscribers: r.Subscribers, Activated: request.Activated, Result: r.Outcome}
	})
}

func (h fe21Host) Distribution(data *FE21Data) {
	var notices []manage.Notice
	if data.Repeating {
		notices = h.desk.Unacknowledged(data.Change)
	} else {
		notices, data.Change = h.desk.Distribute()
	}
	data.Assigns = manage.Map(notices, func(n manage.Notice) AddressedAssign {
		pdu := Assign{Activated: n.Activated, Assignments: manage.Map(n.Values, assignmentOf), Acknowledge: n.Acknowledge}
		return AddressedAssign{To: n.To.PId(), PDU: pdu}
	})
}

func (h fe21Host) Interrogation(data *FE21Data, request Interrogate, user runtime.PId) {
	replies := h.desk.Interrogate(manage.NewRequest(user, request.Range, request.Subscribers))
	data.Accepted = manage.AnyAccepted(replies)
	data.InterrogateAcks = manage.Map(replies, func(r manage.Reply[manage.Report]) InterrogateAck {
		return InterrogateAck{
			Range: r.Range, Subscribers: r.Subscribers, Result: r.Outcome.Result,
			Activated: r.Outcome.Accepted(), Definitions: manage.Map(r.Outcome.Values(), definitionOf),
			Deliver: r.Outcome.Deliver, Acknowledge: r.Outcome.Acknowledge,
		}
	})
}

func (h fe21Host) AnswersAnAssign(_ *FE21Data, ack AssignAck, user runtime.PId) bool {
	return h.desk.Awaits(ack.from(user))
}

func (h fe21Host) RecordTheAcknowledgement(data *FE21Data, ack AssignAck, user runtime.PId) {
	data.Change = h.desk.Record(ack.from(user))
}

func (h fe21Host) Withdrawal(data *FE21Data, request Withdraw, user runtime.PId) {
	delivery := manage.Delivery{Deliver: request.Deliver, Acknowledge: request.Acknowledge}
	replies := h.desk.Withdraw(manage.NewRequest(user, request.Range, request.Subscribers), delivery)
	data.Accepted = manage.AnyStored(replies)
	data.WithdrawAcks = manage.Map(replies, func(r manage.Reply[manage.Result]) WithdrawAck {
		return WithdrawAck{Range: r.Range, Subscribers: r.Subscribers, Result: WithdrawalResult(r.Outcome)}
	})
}

func (h fe21Host) LocateTheAffectedUsers(data *FE21Data) {
	notices, _ := h.desk.Distribute()
	data.Affected = manage.Map(notices, func(n manage.Notice) runtime.PId { return n.To.PId() })
}

func (d Definition) value() manage.Value {
	return manage.Value{Service: d.BasicService, Levels: priority.Levels{High: d.Priority, NonMember: d.NonMemberPriority}}
}

func (a Assignment) value() manage.Value {
	return manage.Value{Service: a.BasicService, Levels: priority.Levels{High: a.Priority}}
}

func definitionOf(v manage.Value) Definition {
	return Definition{BasicService: v.Service, Priority: v.High, NonMemberPriority: v.NonMember}
}

func assignmentOf(v manage.Value) Assignment {
	return Assignment{BasicService: v.Service, Priority: v.High}
}

func (p *AssignAck) from(user runtime.PId) manage.Acknowledgement {
	return manage.Acknowledgement{Sender: user, Activated: p.Activated, Values: manage.Map(p.Assignments, Assignment.value), Result: p.Result}
}

// NewFE25Host gives the ready host of FE25. It has no state.
func NewFE25Host() FE25Host { return fe25Host{} }

type fe25Host struct{}

func (fe25Host) FindTheHomeSwMI(data *FE25Data, user, routeing runtime.PId) {
	data.Home = manage.Onward(user, routeing)
}
