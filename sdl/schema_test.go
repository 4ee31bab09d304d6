package sdl

import (
	"encoding/json"
	"maps"
	"os"
	"slices"
	"strconv"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
)

const (
	modelSchema    = "../schema/sdl.schema.json"
	searchSchema   = "../schema/verify.schema.json"
	scenarioSchema = "../schema/scenario.schema.json"
)

func TestModelSchemaHasTheLoadersKeys(t *testing.T) {
	keys := map[string][]string{
		"": slices.Concat(documentKeys, processKeys, systemKeys), "enumValue": enumValueKeys, "use": useKeys,
		"constant": constantKeys, "field": fieldKeys, "variable": variableKeys, "timer": timerKeys, "body": bodyKeys, "instance": instanceKeys,
		"tlv": tlvKeys, "parameter": parameterKeys,
	}
	others := [][]string{procedureKeys, stateKeys, partitionKeys, connectorKeys, answerKeys, channelKeys, blockKeys, familyKeys, elementKeys, pduKeys, rowKeys}
	for _, form := range slices.Concat(typeForms, signalForms, transitionForms, actionForms, others) {
		keys[form[0]] = form
	}
	compareKeys(t, modelSchema, keys)
}

func TestScenarioSchemaHasTheReadersKeys(t *testing.T) {
	keys := map[string][]string{
		"": append([]string{"shared"}, scenariofile.ScenarioKeys...), "limits": scenariofile.LimitKeys, "chart": scenariofile.ChartKeys, "caption": scenariofile.Caption.Keys(),
	}
	for _, kind := range scenariofile.Kinds {
		keys[string(kind)] = kind.Keys()
	}
	maps.Copy(keys, map[string][]string{
		"rules": scenariofile.RuleKeys, "stimulus": scenariofile.StimulusKeys, "channel": scenariofile.ChannelKeys, "allow": scenariofile.AllowKeys,
		"condition": scenariofile.ConditionKeys, "followed": scenariofile.FollowedKeys, "observer": scenariofile.ObserverKeys,
		"random": scenariofile.RandomKeys, "searchLimits": scenariofile.SearchLimitKeys,
	})
	for _, kind := range scenariofile.MoveKinds {
		keys["move"] = slices.Compact(slices.Sorted(slices.Values(append(keys["move"], kind.Keys()...))))
	}
	compareKeys(t, scenarioSchema, keys)
	compareKeys(t, searchSchema, map[string][]string{"": append([]string{"shared"}, scenariofile.SearchKeys...)})
}

// compareKeys takes the keys by the name of their definition; those of the document are under "".
func compareKeys(t *testing.T, path string, keys map[string][]string) {
	type object struct{ Properties map[string]json.RawMessage }
	var schema struct {
		object
		Definitions map[string]object
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal(data, &schema); err != nil {
		t.Fatal(err)
	}
	schema.Definitions[""] = schema.object
	for _, name := range slices.Concat(slices.Collect(maps.Keys(keys)), slices.Collect(maps.Keys(schema.Definitions))) {
		got, want := slices.Sorted(maps.Keys(schema.Definitions[name].Properties)), slices.Sorted(slices.Values(keys[name]))
		if !slices.Equal(got, want) {
			t.Errorf("%s: definition %q has the keys %v, and should have %v", path, name, got, want)
		}
		delete(keys, name)
		delete(schema.Definitions, name)
	}
}

// asEditorsRead types scalars as YAML's core schema does.
func asEditorsRead(n *node) any {
	switch {
	case n.IsNull():
		return nil
	case n.Kind == yamlfile.List:
		items := []any{}
		for _, item := range n.Items {
			items = append(items, asEditorsRead(item))
		}
		return items
	case n.Kind == yamlfile.Map:
		pairs := map[string]any{}
		for _, pair := range n.Pairs {
			pairs[pair.Key.Text] = asEditorsRead(pair.Value)
		}
		return pairs
	case n.Quoted:
		return n.Text
	case n.Text == "true", n.Text == "false":
		return n.Text == "true"
	}
	if number, err := strconv.ParseInt(n.Text, 0, 64); err == nil {
		return number
	}
	return n.Text
}

func validate(t *testing.T, schemaPath string) func(*yamlfile.File) error {
	schema, err := jsonschema.NewCompiler().Compile(schemaPath)
	if err != nil {
		t.Fatal(err)
	}
	return func(file *yamlfile.File) error {
		for _, doc := range file.Docs {
			if err := schema.Validate(asEditorsRead(doc)); err != nil {
				return err
			}
		}
		return nil
	}
}

func TestSchemasRefuseWrongKeys(t *testing.T) {
	for text, schemaPath := range map[string]string{
		"{sdl: 2}": modelSchema,
		"{sdl: 1, process: P, start: [{nextstat: S}]}":                                  modelSchema,
		"{sdl: 1, process: P, start: [{decision: Q, answers: {yes: [{ouput: A}]}}]}":    modelSchema,
		"{sdl: 1, process: P, states: [{state: S, transitions: [{input: A, da: []}]}]}": modelSchema,
		"{scenario: S, steps: [{send: A, wiht: {}}]}":                                   scenarioSchema,
	} {
		if validate(t, schemaPath)(yamlfile.Parse("f", []byte(text))) == nil {
			t.Errorf("%s accepts %s", schemaPath, text)
		}
	}
}
