package network

// The invariants of the random run look inside these.
type (
	CallData  = sdlCallData
	AgentData = sdlAgentData
	RadioCall = sdlRadioCall
)

var (
	CallProcess  = sdlCallProcess
	AgentProcess = sdlAgentProcess
	ModemProcess = sdlModemProcess
)
