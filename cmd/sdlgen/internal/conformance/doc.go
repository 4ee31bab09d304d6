// Package conformance tests the whole path, from YAML through generated Go to the
// runtime, against the language's rules. Each folder of testdata is a package of
// small models, with scenarios written from the rules rather than from the models.
package conformance
