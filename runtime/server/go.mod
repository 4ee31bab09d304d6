module example.com/sdlgen/runtime/server

go 1.26.0

require (
	connectrpc.com/connect v1.21.1
	example.com/sdlgen v0.0.0-00010101000000-000000000000
	github.com/bufbuild/protocompile v0.14.1
	golang.org/x/mod v0.43.0
	google.golang.org/protobuf v1.36.12
)

require (
	github.com/looplab/fsm v1.0.3 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/text v0.44.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)

replace example.com/sdlgen => ../..
