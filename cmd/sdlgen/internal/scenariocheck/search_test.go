package scenariocheck

import (
	"strings"
	"testing"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

func TestAConstantInAConditionIsNamedAsOne(t *testing.T) {
	const model = "sdl: 1\nconstants: {Most: 3}\nprocess: P\nvariables: {n: int}\nstart: [{assign: n = Most}, stop]\n"
	pkg, findings := sdl.LoadSource("p", map[string]string{"p/p.sdl.yaml": model})
	if pkg == nil {
		t.Fatal(findings)
	}
	searches, problems := scenariofile.SearchesFromFile(yamlfile.Parse("p.verify.yaml", []byte("verify: V\nprocess: P\nalways: n <= Most")))
	problems = append(problems, Check(searches[0], pkg)...)
	if len(problems) != 1 || !strings.Contains(problems[0].Error(), `the model's constant "Most"; write its value`) {
		t.Errorf("got %v", problems)
	}
}
