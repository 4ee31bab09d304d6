package network_test

import (
	"hash/maphash"
	"maps"
	"reflect"
	"slices"
	"testing"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/pc"
	"example.com/sdlgen/fe/ppc"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/sdlimpl"
)

// routers keep nothing from one signal to the next. Their decisions decode, and leave what they found in the variables.
var routers = []string{"Air", "Modem", "ISI", "Protocol Control", "Facility", "Radio Facility", "Dispatching"}

// findings are the variables in which any other decision leaves the grounds of its answer, for the symbols after it.
var findings = map[string][]string{
	"Request accepted":                  {"Ends", "Refusal"},
	"Setup_accepted":                    {"Plan"},
	"Disconnection means":               {"Others"},
	"Notices read":                      {"Subject", "Notices", "Encoded", "Informed", "Relayed", "Reason"},
	"Part in the migration":             {"Link", "User"},
	"From where the user is registered": {"User", "Reason"},
	"Can be sent there?":                {"Encoded"},
	"Profile fetched?":                  {"Basic", "Profile", "Visited"},
	"SS PDU supported?":                 {"Error", "Rejections"},
	"SS PDUs extracted?":                {"Requests"},
}

// digester sums up all that a value leads to, exported or not.
type digester struct{ seen map[uintptr]bool }

var digestSeed = maphash.MakeSeed()

func mix(a, b uint64) uint64 { return maphash.Comparable(digestSeed, [2]uint64{a, b}) }

// fieldsToDigest is by struct. It leaves out a host's scratch space, and its way to the other SwMIs.
var fieldsToDigest = map[reflect.Type][]int{}

func (d digester) sum(v reflect.Value) (sum uint64) {
	switch kind := v.Kind(); {
	case kind == reflect.Pointer:
		if v.IsNil() || d.seen[v.Pointer()] || v.Type().Elem().PkgPath() == reflect.TypeFor[runtime.System]().PkgPath() {
			return uint64(v.Pointer())
		}
		d.seen[v.Pointer()] = true
		return d.sum(v.Elem())
	case kind == reflect.Interface:
		return d.sum(v.Elem())
	case kind == reflect.Struct:
		if fieldsToDigest[v.Type()] == nil {
			for field := range v.Type().Fields() {
				if !slices.Contains([]string{"frames", "listedHolders", "listedWaiters", "deployment"}, field.Name) {
					fieldsToDigest[v.Type()] = append(fieldsToDigest[v.Type()], field.Index[0])
				}
			}
		}
		for _, n := range fieldsToDigest[v.Type()] {
			sum = mix(sum, d.sum(v.Field(n)))
		}
	case kind == reflect.Slice || kind == reflect.Array:
		for n := range v.Len() {
			sum = mix(sum+1, d.sum(v.Index(n)))
		}
	case kind == reflect.Map:
		entries := map[uint64]reflect.Value{}
		for key, value := range v.Seq2() {
			entries[d.sum(key)] = value
		}
		for _, key := range slices.Sorted(maps.Keys(entries)) {
			sum = mix(sum, mix(key, d.sum(entries[key])))
		}
	case kind == reflect.String:
		return maphash.String(digestSeed, v.String())
	case kind == reflect.Bool && v.Bool():
		return 1
	case v.CanInt():
		return uint64(v.Int())
	case v.CanUint():
		return v.Uint()
	}
	return sum
}

// imageOf gives a digest of an instance's host, and of each variable that a decision must leave alone.
func imageOf(instance *runtime.Instance, decision string) map[string]uint64 {
	sum := func(v reflect.Value) uint64 { return digester{map[uintptr]bool{}}.sum(v) }
	image := map[string]uint64{"the host": sum(reflect.ValueOf((*sdlimpl.Core)(instance).Host()))}
	if data := reflect.ValueOf(instance.Machine()).MethodByName("Data"); data.IsValid() && !slices.Contains(routers, instance.Process().Name) {
		for field, value := range data.Call(nil)[0].Elem().Fields() {
			if !slices.Contains(findings[decision], field.Name) {
				image[field.Name] = sum(value)
			}
		}
	}
	return image
}

// decisionWatch compares images from before and after the decisions in words, and those of the rules that the hosts call.
type decisionWatch struct {
	*testing.T
	checked map[*runtime.SymbolInfo]int
	failed  map[*runtime.SymbolInfo]bool
}

func (w decisionWatch) watch(system *runtime.System) {
	const ofEachInAScenario, ofEachInARule = 2, 40
	type question struct {
		*runtime.SymbolInfo
		before map[string]uint64
	}
	var open []question
	asked := map[*runtime.SymbolInfo]int{}
	system.Watch(func(e runtime.Event) {
		var symbol *runtime.SymbolInfo
		switch e.Kind {
		case runtime.EventSymbol:
			symbol = &e.Instance.Process().Symbols[e.Symbol]
		case runtime.EventFunctionSymbol:
			symbol = &e.Function.Symbols[e.FunctionSymbol]
		default:
			return
		}
		switch symbol.Kind {
		case "decision":
			q := question{SymbolInfo: symbol}
			if asked[symbol]++; asked[symbol] <= ofEachInAScenario && (len(symbol.Answers) > 0 || e.Function != nil && w.checked[symbol] < ofEachInARule) {
				q.before = imageOf(e.Instance, q.Text)
			}
			open = append(open, q)
		case "answer":
			q := open[len(open)-1]
			if open = open[:len(open)-1]; q.before == nil || w.failed[q.SymbolInfo] {
				return
			}
			w.checked[q.SymbolInfo]++
			for part, sum := range imageOf(e.Instance, q.Text) {
				if sum != q.before[part] {
					w.failed[q.SymbolInfo] = true
					w.Errorf("%s: the decision %q changed %s", e.Instance.Name(), q.Text, part)
				}
			}
		}
	})
}

// checkAllReached fails for a decision in words that was never looked at.
func (w decisionWatch) checkAllReached() {
	for _, pkg := range []*runtime.Package{network.Package, pc.Package, ppc.Package, tpi.Package} {
		for _, process := range pkg.Processes {
			for n := range process.Symbols {
				if s := &process.Symbols[n]; s.Kind == "decision" && len(s.Answers) > 0 && w.checked[s] == 0 {
					w.Errorf("%s: no scenario reaches the decision %q at line %d", process.Name, s.Text, s.Line)
				}
			}
		}
	}
}
