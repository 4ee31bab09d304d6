package sdl

import "slices"

// sourceKeys may stand on anything.
var sourceKeys = []string{"ref", "origin", "note", "erratum"}

func withSource(keys ...string) []string { return slices.Concat(keys, sourceKeys) }

// mutable gives the keys of what sdlgen mutate changes.
func mutable(keys ...string) []string { return append(withSource(keys...), "excuse") }

// The keys of each kind of map. The JSON Schema is tested against them.
var (
	documentKeys = withSource("sdl", "use", "private", "types", "constants", "signals", "encoding", "endian", "families", "elements", "pdus", "procedures", "process", "system")
	processKeys  = []string{"params", "variables", "timers", "start", "states", "connectors", "sheet", "batch"}
	systemKeys   = []string{"instances", "channels", "blocks"}

	useKeys       = withSource("package", "as")
	enumValueKeys = withSource("value", "code")
	fieldKeys     = withSource("type")
	variableKeys  = mutable("type", "initial")
	constantKeys  = withSource("type", "value")
	parameterKeys = withSource("type", "initial", "mode")
	timerKeys     = withSource("after", "duration", "params")
	procedureKeys = withSource("procedure", "params", "returns", "external", "variables", "start", "states", "connectors", "sheet")
	stateKeys     = mutable(append([]string{"state", "except", "save", "transitions", "sheet"}, insideKeys...)...)
	insideKeys    = []string{"entry", "exit", "start", "entries", "states", "connectors", "partitions"}
	partitionKeys = withSource("partition", "entry", "exit", "start", "entries", "states", "connectors")
	connectorKeys = withSource("connector", "do", "sheet")
	bodyKeys      = withSource("do")
	answerKeys    = withSource("answer", "do")
	instanceKeys  = withSource("process", "as", "initial", "max", "with", "gateway")
	channelKeys   = withSource("channel", "from", "to", "signals", "delay")
	blockKeys     = withSource("block", "count", "instances", "channels", "blocks")

	familyKeys  = withSource("family", "key", "after")
	elementKeys = withSource("element", "rows", "encoding", "endian", "tlv")
	pduKeys     = withSource("pdu", "rows", "family", "encoding", "endian", "tlv")
	rowKeys     = mutable("row", "field", "length", "as", "inverted", "type", "id", "value", "also", "values",
		"when", "optional", "selector", "repeat", "pair",
		"endian", "unit", "measures", "more", "items", "tag", "charset", "pad", "end")
	tlvKeys = []string{"tag", "length", "unit", "inclusive", "order"}
)

// The maps that come in several forms. The first key of each says which it is.
var (
	typeForms = [][]string{
		withSource("enum", "values", "open"),
		withSource("struct", "fields"),
		withSource("native", "go", "comparable"),
		withSource("choice", "fields"),
		withSource("syntype", "is"),
	}
	signalForms = [][]string{
		withSource("signal", "params"),
		withSource("signallist", "signals"),
	}
	transitionForms = [][]string{
		mutable("input", "into", "provided", "priority", "do", "sheet"),
		mutable("when", "priority", "do", "sheet"),
		withSource("connect", "do", "sheet"),
	}
	actionForms = [][]string{
		mutable("task", "with", "into", "assign", "shown"),
		mutable("assign"),
		mutable("output", "with", "value", "to", "via", "as"),
		mutable("decision", "value", "answers", "with", "type", "shown"),
		mutable("set", "after", "with"),
		mutable("reset", "with"),
		mutable("create", "with"),
		mutable("call", "with", "into"),
		mutable("for", "in", "do"),
		withSource("label", "sheet"),
		mutable("nextstate", "via"),
		withSource("join"),
		mutable("stop"),
		mutable("return"),
	}
)
