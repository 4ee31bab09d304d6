package ppc

import "example.com/sdlgen/fe/swmi"

// NewCCFE25Host makes the ready host of CC_FE_25. One serves all calls of a SwMI.
func NewCCFE25Host(exchange *swmi.Exchange) CCFE25Host { return servingHost{preempter{exchange}} }

type servingHost struct{ preempter }

func (h servingHost) ReserveTheCalledUser(d *CCFE25Data) {
	refusal, admitted := h.Admit(&d.Call)
	d.Plan = Plan{Ends: d.Call.Ends(), Outlook: OutlookRefused, Refusal: refusal}
	if admitted {
		h.Rank(&d.Call)
		h.reserveCalled(&d.Call, &d.Plan)
	}
}

func (h servingHost) ResourcesAvailable(d *CCFE25Data) bool {
	return h.hasChannel(&d.Call)
}

func (h servingHost) DetermineTheCallToPreEmpt(d *CCFE25Data) { h.claimChannel(&d.Call, &d.Plan) }

func (h servingHost) FindTheCallsOfTheCalledUsers(d *CCFE25Data) {
	d.Plan.Victim, d.Plan.Spared = Victim{}, false
	h.review(&d.Call, &d.Plan)
}

func (h servingHost) SendImpendingIndication(d *CCFE25Data) bool {
	return d.Plan.isToWarn()
}

func (h servingHost) ReviewThePreEmption(d *CCFE25Data) { h.review(&d.Call, &d.Plan) }

func (h servingHost) TakeTheChannel(d *CCFE25Data) { h.takeChannel(&d.Plan) }

func (h servingHost) TakeTheCalledUser(d *CCFE25Data) { h.takeUser(&d.Call, &d.Plan) }

func (h servingHost) InformOfPreEmptedParty(d *CCFE25Data) bool { return h.tellsRemaining(&d.Plan) }
