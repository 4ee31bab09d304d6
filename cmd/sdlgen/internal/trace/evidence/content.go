package evidence

import (
	"fmt"
	"go/ast"
	"go/scanner"
	"go/token"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
)

// goContent gives a declaration's tokens, so comments and layout make no difference.
func (f *goFolder) goContent(decl ast.Node) string {
	file := f.fset.File(decl.Pos())
	text := f.texts[file.Name()][file.Offset(decl.Pos()):file.Offset(decl.End())]
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(text)), text, nil, 0)
	var words []string
	for _, tok, literal := s.Scan(); tok != token.EOF; _, tok, literal = s.Scan() {
		// A list or a block ends in a separator only if it ends a line.
		if last := len(words) - 1; (tok == token.RPAREN || tok == token.RBRACE || tok == token.RBRACK) && (words[last] == "," || words[last] == ";") {
			words = words[:last]
		}
		if !tok.IsLiteral() {
			literal = tok.String()
		}
		words = append(words, literal)
	}
	return strings.Join(words, " ")
}

// notPlayed are the fields of a scenario and its steps that make no difference to what it shows.
var notPlayed = []string{"Pos", "Dir", "Package", "Refs", "Errata", "Note", "Chart", "Doc", "Syntax"}

// scenarioContent gives what a scenario does and expects, with its shared parts filled in.
// It goes by reflection so as to miss no new field. Sign-offs keep its digest, so fields keep their names.
func scenarioContent(s *scenariofile.Scenario) string {
	unnamed := *s
	unnamed.Name = ""
	return content(reflect.ValueOf(unnamed))
}

func content(v reflect.Value) string {
	if v.IsZero() {
		return ""
	}
	var parts []string
	ordered := true
	switch value := v.Interface().(type) {
	case *yamlfile.Node:
		return yamlContent(value)
	case scenariofile.Step:
		if value.Kind == scenariofile.Caption {
			return ""
		}
	case []scenariofile.Answer, []scenariofile.Address:
		ordered = false
	}
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return "&" + content(v.Elem())
	case reflect.Struct:
		ordered = false
		for field, value := range v.Fields() {
			if !field.IsExported() || slices.Contains(notPlayed, field.Name) || field.Type == reflect.TypeFor[yamlfile.Position]() {
				continue
			}
			if text := content(value); text != "" {
				parts = append(parts, field.Name+":"+text)
			}
		}
	case reflect.Slice, reflect.Array:
		for _, item := range v.Seq2() {
			if text := content(item); text != "" || item.Kind() != reflect.Struct {
				parts = append(parts, text)
			}
		}
	case reflect.Map:
		ordered = false
		for key, item := range v.Seq2() {
			parts = append(parts, content(key)+":"+content(item))
		}
	default:
		return fmt.Sprintf("%#v", v)
	}
	if !ordered {
		slices.Sort(parts)
	}
	if len(parts) == 0 {
		return ""
	}
	return "{" + strings.Join(parts, ",") + "}"
}

func yamlContent(n *yamlfile.Node) string {
	var parts []string
	for _, pair := range n.Pairs {
		parts = append(parts, fmt.Sprintf("%q:%s", pair.Name, yamlContent(pair.Value)))
	}
	slices.Sort(parts)
	for _, item := range n.Items {
		parts = append(parts, yamlContent(item))
	}
	return fmt.Sprintf("%d%q(%s)", n.Kind, n.Text, strings.Join(parts, ","))
}
