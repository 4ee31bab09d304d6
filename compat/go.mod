module example.com/sdlgen/compat

go 1.26.0

require (
	example.com/sdlgen v0.0.0-00010101000000-000000000000
	golang.org/x/exp v0.0.0-20261121134650-e1094eeca1b5
	golang.org/x/tools v0.53.0
)

require (
	github.com/looplab/fsm v1.0.3 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/text v0.44.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)

replace example.com/sdlgen => ..
