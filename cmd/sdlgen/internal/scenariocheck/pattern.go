package scenariocheck

import (
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

// listPattern gives the items that node names, as a list or in a pattern.
func (c *checker) listPattern(node *yamlfile.Node, item *sdl.Type) *yamlfile.Node {
	if item.Kind == sdl.KindOptional {
		item = item.Elem
	}
	var fields []string
	for _, field := range item.Fields {
		fields = append(fields, field.Name)
	}
	pattern, ok := scenariofile.ListPatternOf(node, fields)
	switch {
	case !ok:
		return node
	case pattern.Problem != "" && item.Kind != sdl.KindNative: // whose fields only the run knows
		c.errorf(node.Pos, "%s", pattern.Problem)
	}
	return pattern.Contains
}

// isRange reports whether node is meant as a range of t, and checks it if so.
func (c *checker) isRange(node *yamlfile.Node, t *sdl.Type, path string) bool {
	if !scenariofile.IsRange(node.Text) {
		return false
	}
	var err error
	switch {
	case t.Kind == sdl.KindDuration:
		_, err = scenariofile.ParseRange(node.Text, yamlfile.ParseDuration)
	case t.Kind == sdl.KindReal:
		_, err = scenariofile.ParseRange(node.Text, parseReal)
	case t.Kind == sdl.KindInt, t.Kind == sdl.KindEnum && misfit(node.Text, t) != "":
		_, err = scenariofile.ParseRange(node.Text, yamlfile.ParseInt)
	default:
		return false
	}
	if err != nil {
		c.errorf(node.Pos, "%s is no range for %s: %v", node.Text, path, err)
	}
	return true
}
