package dial

import "example.com/sdlgen/runtime"

type host struct{}

func (host) NumberValidScriptAlert1Script(_ *CallerData, number int) bool {
	if number > 999 {
		// ref: DOC 5.1#long
		return false
	}
	// ref: DOC 5.1#positive
	return number > 0
}

func Start(system *runtime.System) error {
	system.Bind(BindCaller(host{}))
	return nil
}
