package rules

import "example.com/sdlgen/runtime"

type counter struct{ broken bool }

func (c counter) CountUp(data *OrderData) {
	if c.broken {
		panic("the counter is stuck")
	}
	data.N++
}

func (counter) IsItEven(data *OrderData) bool { return data.N%2 == 0 }

// CounterConfig is the config of WithCounter.
type CounterConfig struct{ Broken bool }

// WithCounter gives Order a host.
func WithCounter(system *runtime.System, config CounterConfig) error {
	system.Bind(BindOrder(counter{config.Broken}))
	return nil
}
