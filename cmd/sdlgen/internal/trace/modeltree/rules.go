package modeltree

// rule says how a field of the model is treated. Without one, the field is behaviour, its
// order matters, a symbol in it is a node, and a declaration in it stands for its name.
type rule uint8

const (
	// derived is worked out from other fields, or says only where something is written.
	derived rule = 1 << iota
	// declares holds declarations, which become nodes.
	declares
	// unordered is a list whose order means nothing.
	unordered
	// same leads to another side of the same thing, such as from a timer to its signal.
	same
	// spelled holds what has no node of its own, and is written out in full.
	spelled
	wording
	note
)

// rules are by the name of a struct and its field. The digests in users' sign-offs follow
// from them, so the rule of a released field must stay.
var rules = map[string]rule{
	"Package.Name": derived, "Package.Dir": derived, "Package.Path": derived, "Package.Hidden": derived, "Package.Uses": unordered,
	"File.Path": derived,

	"Source.Pos": derived, "Ref.Pos": derived, "Source.Note": note, "Source.Excuses": derived, "Sheet.SavesAt": derived,
	"Symbol.Index": derived, "Symbol.Kind": derived, "Symbol.Text": wording,
	"Symbol.OnSheet": note, "Sheet.OnSheet": note,

	"Process.Package": derived, "Process.Symbols": derived, "Process.Informal": derived,
	"Process.Timers": declares | unordered, "Process.Procedures": declares | unordered, "Process.Externals": declares | unordered,
	"Procedure.Suspends": derived,
	"Graph.Params":       declares | unordered, "Graph.Variables": declares | unordered,
	"Graph.States": derived, "Graph.Connectors": unordered,
	"Variable.Scope": derived, "Timer.Signal": same,

	// A state is put together from the sheets that name it.
	"State.Transitions": derived, "State.Saves": derived, "State.SavesRest": derived,
	"Sheet.States": derived, "Sheet.Except": unordered, "Sheet.Saves": unordered, "Sheet.Transitions": unordered,

	// What carries a composite state is worked out from what is written for it.
	"State.Composite": same, "State.ShortName": derived, "State.Parent": derived, "State.While": derived, "State.Connects": derived,
	"Composite.State": derived, "Composite.Exits": derived, "Composite.Starts": unordered, "Composite.Connectors": unordered,
	"Sheet.Connects": unordered, "Connect.Exits": unordered, "Graph.Composites": derived, "Graph.ImpliedConnectors": derived,
	"Transition.Before": derived, "NextState.Then": derived, "Return.Then": derived, "Return.From": derived, "Source.Implied": derived,
	"Procedure.Unit": derived, "Procedure.Shared": derived, "Procedure.Of": derived, "Process.Function": derived,
	"Symbol.Shown": wording, "Answer.Signals": unordered,

	"Transition.Signals": unordered, "Transition.In": derived,
	"Connector.Label": same, "Label.In": derived,
	"Task.Informal": spelled, "Decision.Informal": spelled, "Informal.Params": spelled | unordered, "Informal.Reports": derived,
	"Decision.Answers": unordered, "Answer.Ranges": unordered,
	"For.Variable": spelled, "Output.Signals": unordered,
	"Expr.Pos": derived,

	"Type.Package": derived, "Type.Signal": same, "Type.Table": same,
	"Type.Values": declares | unordered, "Type.Fields": declares | unordered,
	"Type.Which": derived, "Constant.Package": derived,
	"Signal.Package": derived, "Signal.Type": same, "Signal.Timer": derived,

	"Table.Type": same, "Table.Rows": declares, "Table.Unknown": spelled, "Table.Families": unordered,
	"Row.Field": spelled, "Row.Serves": derived, "Family.Package": derived,

	"System.Package": derived, "System.Channels": declares | unordered,
	"Block.Sets": declares, "Block.Blocks": declares, "Channel.Signals": unordered,
	"SignalList.Signals": unordered,
}

// spokenAs gives the word of the YAML for a field or a struct whose Go name would puzzle a reader.
var spokenAs = map[string]string{
	"Refs": "ref", "Errata": "erratum", "Guard": "condition", "Saves": "save", "SavesRest": "save *", "Informal": "host method",
	"Class": "element type", "Rank": "priority rank", "EnumValue": "value", "InstanceSet": "instances", "OnSheet": "sheet", "Text": "text",
}

// constants name the values of the model's enums that have no String.
var constants = map[string][]string{
	"Kind":       {"bool", "int", "string", "duration", "pid", "list", "optional", "enum", "struct", "signal", "any signal", "native", "real", "bytes", "bits", "array", "map", "choice"},
	"Trigger":    {"start", "signals", "*", "none", "when"},
	"Encoding":   {"plain", "annex-e"},
	"Role":       {"field", "fixed", "count", "length", "selector", "measure", "extension"},
	"ExtentKind": {"none", "fixed", "by a row", "by a method", "the rest", "free", "chained", "announced"},
}
