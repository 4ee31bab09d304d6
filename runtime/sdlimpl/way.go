package sdlimpl

import "example.com/sdlgen/runtime"

var output, outputTo = engine.Outputs()

// Way is how an output goes: on which channel, and in whose name.
type Way struct {
	core *Core
	via  string
	from runtime.PId
}

// Output sends a signal wherever the channels take it.
func (c *Core) Output(signal runtime.Signal) { output((*runtime.Instance)(c), c.Self(), "", signal) }

// OutputTo sends a signal to an instance or an address.
func (c *Core) OutputTo(to runtime.PId, signal runtime.Signal) {
	outputTo((*runtime.Instance)(c), to, c.Self(), "", signal)
}

// Via keeps an output to one channel.
func (c *Core) Via(channel string) Way { return Way{c, channel, c.Self()} }

// As gives the pid that the receiver of an output sees as sender.
func (c *Core) As(from runtime.PId) Way { return Way{c, "", from} }

// Via keeps the output to one channel.
func (w Way) Via(channel string) Way { return Way{w.core, channel, w.from} }

// As gives the pid that the receiver sees as sender.
func (w Way) As(from runtime.PId) Way { return Way{w.core, w.via, from} }

// Output sends a signal this way.
func (w Way) Output(signal runtime.Signal) {
	output((*runtime.Instance)(w.core), w.from, w.via, signal)
}

// OutputTo sends a signal this way to an instance or an address.
func (w Way) OutputTo(to runtime.PId, signal runtime.Signal) {
	outputTo((*runtime.Instance)(w.core), to, w.from, w.via, signal)
}
