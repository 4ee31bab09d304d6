package ppc

import (
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/runtime"
)

// Setup binds ready hosts for the four management entities in system. Scenarios and a server's clients name it as their setup.
func Setup(system *runtime.System, config priority.SetupConfig) error {
	management, terminal, err := config.Parts()
	if err == nil {
		system.Bind(BindFE21(NewFE21Host(management)), BindFE25(NewFE25Host()), BindFE1(NewFE1Host(terminal)), BindFE3(NewFE3Host(terminal)))
	}
	return err
}
