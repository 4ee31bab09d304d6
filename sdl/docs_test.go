package sdl

import (
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"example.com/sdlgen/internal/yamlfile"
)

func reference(t *testing.T) string {
	var pages []byte
	for _, name := range []string{"language.md", "data.md"} {
		page, err := os.ReadFile("../docs/" + name)
		if err != nil {
			t.Fatal(err)
		}
		pages = append(pages, page...)
	}
	return string(pages)
}

func TestExamplesOfTheReference(t *testing.T) {
	examples := regexp.MustCompile("(?s)```yaml\n(.*?)```").FindAllStringSubmatch(reference(t), -1)
	if len(examples) == 0 {
		t.Fatal("no examples")
	}
	check := validate(t, modelSchema)
	for i, example := range examples {
		name := fmt.Sprintf("example/%d%s", i+1, Suffix)
		_, findings := LoadSource("example", map[string]string{
			"go.mod": "module example.org/radio\n", "wire/wire.sdl.yaml": "sdl: 1\nsignals: [Hello]\n", name: example[1],
		})
		if len(findings) > 0 {
			t.Error(findings)
		}
		if err := check(yamlfile.Parse(name, []byte(example[1]))); err != nil {
			t.Errorf("%s: %.1500v", name, err)
		}
	}
}

func TestReferenceNamesEveryKeyAndBuiltIn(t *testing.T) {
	page := reference(t)
	keys := slices.Concat(slices.Concat(typeForms, signalForms, transitionForms, actionForms)...)
	for _, word := range slices.Concat(keys, documentKeys, processKeys, systemKeys, useKeys, enumValueKeys, variableKeys, timerKeys,
		procedureKeys, parameterKeys, stateKeys, partitionKeys, connectorKeys, instanceKeys, channelKeys, blockKeys, constantKeys, functionNames, libraryNames, builtinValueNames) {
		if !strings.Contains(page, "`"+word) && !strings.Contains(page, word+":") {
			t.Errorf("the reference does not explain %s", word)
		}
	}
}
