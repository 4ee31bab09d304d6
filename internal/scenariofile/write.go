package scenariofile

import (
	"regexp"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
)

var plainText = regexp.MustCompile(`^(-?[\pL\pN_])([\pL\pN_./()+*=<-]| ?[\pL\pN_(]|[\pL\pN_]?#\pN)*$`)

// Scalar writes text so that YAML reads it back, inside brackets too.
func Scalar(text string) string {
	if plainText.MatchString(text) {
		return text
	}
	return strconv.Quote(text)
}

// Flow writes a node on one line, so that YAML reads it back.
func Flow(node *yamlfile.Node) string {
	var parts []string
	for _, item := range node.Items {
		parts = append(parts, Flow(item))
	}
	for _, pair := range node.Pairs {
		parts = append(parts, Flow(pair.Key)+": "+Flow(pair.Value))
	}
	switch {
	case node.Kind == yamlfile.Map:
		return "{" + strings.Join(parts, ", ") + "}"
	case node.Kind == yamlfile.List:
		return "[" + strings.Join(parts, ", ") + "]"
	case node.Kind == yamlfile.Empty:
		return "~"
	case node.Quoted:
		return strconv.Quote(node.Text)
	}
	return Scalar(node.Text)
}

// Block writes an entry of a map, with a line for each map in a list, and for each such list in a map.
func Block(indent, key string, value *yamlfile.Node) string {
	ofMaps := func(list *yamlfile.Node) bool { return len(list.Items) > 0 && list.Items[0].Kind == yamlfile.Map }
	text := indent + key + ":\n"
	if ofMaps(value) {
		for _, item := range value.Items {
			text += indent + "  - " + Flow(item) + "\n"
		}
		return text
	}
	nested := false
	for _, pair := range value.Pairs {
		text, nested = text+Block(indent+"  ", Flow(pair.Key), pair.Value), nested || ofMaps(pair.Value)
	}
	if nested {
		return text
	}
	return indent + key + ": " + Flow(value) + "\n"
}
