module example.com/sdlgen

go 1.26.0

require (
	golang.org/x/text v0.44.0
	gopkg.in/yaml.v3 v3.0.1
)

require (
	github.com/dave/jennifer v1.7.1 // indirect
	golang.org/x/mod v0.43.0 // indirect
)
