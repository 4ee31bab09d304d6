package ss_test

import (
	"testing"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime/scenario"
)

func TestScenarios(t *testing.T) { scenario.Test(t, ss.Package) }
