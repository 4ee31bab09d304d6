package pc

import (
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/runtime"
)

// CallingAgent is the ready host of CCA_FE_1.
type CallingAgent struct{}

// DescribeTheBasicCall implements CCAFE1Host.
func (CallingAgent) DescribeTheBasicCall(d *CCAFE1Data, request cmce.TnccSetupReq) {
	d.Setup = request.Setup()
}

// CalledAgent is the ready host of CCA_FE_5. It takes the sender of a D-SETUP as the address that was called.
type CalledAgent struct{}

// DescribeTheBasicCall implements CCAFE5Host.
func (CalledAgent) DescribeTheBasicCall(d *CCAFE5Data, address runtime.PId) {
	d.Indication = d.Setup.Indication(address)
}
