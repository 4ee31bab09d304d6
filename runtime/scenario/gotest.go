package scenario

import (
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// Test runs each scenario of pkg in or below the current folder as a subtest of
// the same name. Those of other packages are left to their own tests. It fails
// if it finds none.
func Test(t *testing.T, pkg *runtime.Package, setups ...SetupFunc) {
	t.Helper()
	files, err := play.Files(".", scenariofile.Suffix)
	if err != nil {
		t.Fatal(err)
	}
	found := false
	for _, file := range files {
		scenarios, err := play.Checked(scenariofile.Read(file))
		if err != nil {
			t.Error(err)
		}
		for _, s := range scenarios {
			if play.IsOfAnother(s, pkg) {
				continue
			}
			found = true
			t.Run(s.Name, func(t *testing.T) {
				t.Helper()
				if result := play.Run(s, pkg, setups); !result.Passed {
					t.Errorf("\n%s\n\n%s", result.Failure, result.Chart.Text(0))
				}
			})
		}
	}
	if !found && !t.Failed() {
		t.Errorf("no *%s file in or below this folder has a scenario of %s", scenariofile.Suffix, pkg.Path)
	}
}
