package pc

import (
	"cmp"

	"example.com/sdlgen/fe/internal/manage"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/runtime"
)

// The limits of PC tables 14 and 15.
const (
	lowestDefinable, highestDefinable = 1, 11
	mostDefinitions                   = 3
)

// NewFE21Host gives the ready host of one FE21 instance. It panics if management lacks a required field.
func NewFE21Host(management priority.Management) FE21Host {
	rules := manage.Rules{Lowest: lowestDefinable, MostValues: mostDefinitions, Check: checkLevels, OperatorSetsNonMember: true}
	return fe21Host{manage.NewDesk(management, rules)}
}

// checkLevels gives a missing high value the low one. A missing low value is 0, which is its default.
//
// ref: PC 5.5.9#missing+ranges, PC table 18, PC table 14
// erratum: pc-optional-priorities
func checkLevels(levels priority.Levels) (priority.Levels, priority.DefinitionResult) {
	levels.High = cmp.Or(levels.High, levels.Low)
	switch {
	case levels.High == 0:
		return levels, priority.DefinitionResultInsufficientInformation
	case levels.Low < 0 || levels.Low > levels.High || levels.High > highestDefinable:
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
		return DefineAck{SSType: request.SSType, Range: r.Range, Subscribers: r.Subscribers, Activated: request.Activated, Result: r.Outcome}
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
		pdu := Assign{Activated: n.Activated, Assignments: manage.Map(n.Values, definitionOf), Acknowledge: n.Acknowledge}
		return AddressedAssign{To: n.To.PId(), PDU: pdu}
	})
}

func (h fe21Host) Interrogation(data *FE21Data, request Interrogate, user runtime.PId) {
	replies := h.desk.Interrogate(manage.NewRequest(user, request.Range, request.Subscribers))
	data.Accepted = manage.AnyAccepted(replies)
	data.InterrogateAcks = manage.Map(replies, func(r manage.Reply[manage.Report]) InterrogateAck {
		return InterrogateAck{
			SSType: request.SSType, Range: r.Range, Subscribers: r.Subscribers, Result: r.Outcome.Result,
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

func (d Definition) value() manage.Value {
	return manage.Value{Service: d.BasicService, Levels: priority.Levels{High: d.High, Low: d.Low}}
}

func definitionOf(v manage.Value) Definition {
	return Definition{BasicService: v.Service, High: v.High, Low: v.Low}
}

func (p *AssignAck) from(user runtime.PId) manage.Acknowledgement {
	return manage.Acknowledgement{Sender: user, Activated: p.Activated, Values: manage.Map(p.Assignments, Definition.value), Result: p.Result}
}

// NewFE25Host gives the ready host of FE25. It has no state.
func NewFE25Host() FE25Host { return fe25Host{} }

type fe25Host struct{}

func (fe25Host) FindTheHomeSwMI(data *FE25Data, user, routeing runtime.PId) {
	data.Home = manage.Onward(user, routeing)
}
