package importer

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

// inProcess puts declarations and the actions of a start into a process.
func inProcess(declarations, actions string) string {
	return "signal s(Integer, Boolean), u;\nprocess p;\n" + declarations + "\nstart;\n" + actions + "\nstop;\nendprocess;"
}

func module(assignments string) string { return "M DEFINITIONS ::= BEGIN\n" + assignments + "\nEND" }

func sourcesOf(pr, asn string) []Source {
	if asn == "" {
		return []Source{{"m.pr", pr}}
	}
	return []Source{{"m.pr", pr}, {"m.asn", asn}}
}

func joined(files map[string]string) (all string) {
	for _, name := range slices.Sorted(maps.Keys(files)) {
		all += files[name]
	}
	return all
}

var translations = []struct{ name, pr, asn, want, warning string }{
	{name: "a Charstring counts from 1", pr: inProcess("dcl t Charstring := 'it''s', c Character;", "task c := t(2), t := substring(t, 2, 3) // mkstring(c);"),
		want: `assign: ["c = t[1:2]", "t = t[1:1 + 3] + c"]`},
	{name: "a backslash is itself", pr: inProcess(`dcl t Charstring := 'C:\';`, ""), want: `initial: '"C:\\"'`},
	{name: "an array counts from its index", pr: inProcess("syntype I = Integer constants 3:5 endsyntype; newtype A Array(I, Boolean) endnewtype; dcl a A := (. true .), i I;", "task a(i) := a(5);"),
		want: "assign: a[i - 3] = a[2]"},
	{name: "an array with no bounds is a map", pr: inProcess("newtype A Array(PId, Integer) endnewtype; dcl a A;", "task a(self) := a(sender) + 1;"),
		want: "a[self] = get(a, sender, 0) + 1"},
	{name: "a sort's default", pr: inProcess("syntype N = Natural default 4 endsyntype; newtype R struct a N; b Real endnewtype; dcl r R;", ""), want: `initial: "R{a: 4}"`},
	{name: "a struct in order", pr: inProcess("newtype R struct a, b Integer; c Real optional; endnewtype; dcl r R, b Boolean;", "task r := (. 1, , 2 .), b := r!cPresent;"),
		want: `["r = R{a: 1, c: 2.0}", b = present(r.c)]`},
	{name: "timers", pr: inProcess("synonym P Duration = 1.5; timer t(Integer), d := 60;", "set(now + 2 * P, t(1)), (d); reset(t(1));"), want: "- set: t\n    after: 2 * P\n    with: {param: 1}\n  - set: d"},
	{name: "a time that is no sum with now", pr: inProcess("dcl at Time; timer t;", "set(at, t);"), want: "after: max(at - now, 0s)"},
	{name: "an omitted argument", pr: inProcess("", "OUTPUT s(, TRUE) TO SENDER;"), want: "with: {param2: true}\n    to: sender"},
	{name: "an operator without a body", pr: inProcess("newtype K literals a, b; operators next: K -> K; endnewtype; dcl k K;", "task k := next(b);"), want: "external: true"},
	{name: "an informal question", pr: inProcess("", "decision 'Line\n free?'; ('yes'): task 'Seize it'; ('no'): enddecision;"), want: "- decision: Line free?\n    answers:\n      yes:\n        - task: Seize it"},
	{name: "a gap stops the instance", pr: inProcess("dcl n Integer;", "decision n; (1): (2:4): enddecision;"), want: "else:\n        - stop:", warning: "do not cover every value"},
	{name: "comments and hyperlinks", pr: inProcess("", "/* CIF OUTPUT (1, 2), (3, 4) */\n/* CIF Keep Specific Geode HyperLink 'http://example.org/a' */\n/* before */ output u comment 'beside'; -- after\n"),
		want: "note: |-\n      http://example.org/a\n      before\n      beside\n      after\n"},
	{name: "the names of parameters", pr: "/* CIF Keep Specific Geode PARAMNAMES level */ signal s(Integer);", want: "params: {level: int}"},
	{name: "inputs of several signals", pr: "signal a(Integer), b; process p; dcl n Integer; start; nextstate s; state s; input a(n), b; stop; endprocess;",
		want: "value: in\n            answers:\n              a:\n                - assign: n = in.param\n              else: []"},
	{name: "a state's variables start anew", pr: "process p; state c; substructure dcl n Integer := 2; start; nextstate i; state i; endsubstructure; start; nextstate c; endprocess;",
		want: "entry:\n      - assign: n = 2"},
	{name: "block types and gates", pr: `system s; signal a, b;
		block type B; gate g in with a; out with b; signalroute r from env via g to p with a; from p to env via g with b;
		  process p(1, 3); start; nextstate w; state w; input a; output b via g; nextstate -; endprocess; endblock type;
		block many(2) : B; channel c from env to many via g with a; from many via g to env with b; endchannel; endsystem;`,
		want: "via: c"},
	{name: "channels that are implied", pr: `system s; signal a, b, c; block k;
		process p; start; nextstate w; state w; input a; output b to q; stop; endprocess;
		process q; start; nextstate w; state w; input b; output c; stop; endprocess; endblock; endsystem;`,
		want: "- {channel: s, from: env, to: p, signals: a}\n  - {channel: k, from: p, to: q, signals: b}\n  - {channel: s, from: q, to: env, signals: c}"},
	{name: "a type with a built-in's name", asn: module("Real ::= REAL (0..1)"), want: "{syntype: Real_type, is: real 0.0..1.0}"},
	{name: "an extensible range", asn: module("A ::= INTEGER (0..7, ...)"), want: "is: int64}"},
	{name: "open ends", asn: module("A ::= INTEGER (0<..<8) B ::= SEQUENCE (SIZE (1..MAX)) OF A"), want: "is: int 1..7}\n  - {syntype: B, is: list 1.. of A}"},
	{name: "a set of values", asn: module("A ::= INTEGER (1 | 5..6)"), want: `is: int 1..6, note: "Not checked: 1, 5..6."`, warning: "not checked: 1, 5..6"},
	{name: "an alphabet", asn: module(`A ::= IA5String (SIZE (2) ^ FROM ("a".."z"))`), want: "is: string 2", warning: "FROM"},
	{name: "components and extensions", asn: module("A ::= SEQUENCE { a BOOLEAN } B ::= SET { COMPONENTS OF A, ..., [[ b NULL ]] }"), want: "fields:\n      a: bool\n      b: B-b"},
	{name: "a list that holds itself", asn: module("L ::= SEQUENCE OF N N ::= SEQUENCE { kids L } x REAL ::= { mantissa 3, base 2, exponent -1 }"), want: "value: 1.5"},
	{name: "a field with a negative value", pr: inProcess("dcl a A := { x -1 + 3, y (2) * 2 };", ""), asn: module("A ::= SEQUENCE { x INTEGER, y INTEGER }"), want: "A{x: -1 + 3, y: 2 * 2}"},
	{name: "TASTE's PID", pr: inProcess("", "output u to gui; decision sender; (p): (env): enddecision;"), asn: module("PID ::= ENUMERATED { p, gui, env }"), want: "value: sender == self"},
	{name: "a wrong constant that nothing uses", asn: module("A ::= INTEGER (0..1) a A ::= 2"), want: "syntype: A", warning: `the constant "a" is left out`},
}

func TestTranslations(t *testing.T) {
	for _, c := range translations {
		t.Run(c.name, func(t *testing.T) {
			files, findings := Import(sourcesOf(c.pr, c.asn), Options{})
			if all := joined(files); !strings.Contains(all, c.want) {
				t.Errorf("no %q in:\n%s%s", c.want, all, findings)
			}
			if !strings.Contains(findings.String(), c.warning) || c.warning == "" && len(findings) > 0 {
				t.Errorf("the findings are %q, and should have %q", findings, c.warning)
			}
		})
	}
}

var refusals = []struct{ pr, asn, want string }{
	{pr: "system s;\n  macrodefinition m;", want: "m.pr:2:3: a macro cannot be imported; expand it"},
	{pr: "process p; service s;", want: "m.pr:1:12: a service cannot be imported; make it a process"},
	{pr: "process type p inherits q;", want: "m.pr:1:16: inheritance cannot be imported"},
	{pr: "system s; remote procedure r;", want: "m.pr:1:11: a remote procedure or variable cannot be imported"},
	{pr: inProcess("dcl exported n Integer;", ""), want: "m.pr:3:1: an exported variable cannot be imported"},
	{pr: inProcess("newtype S Powerset(Integer) endnewtype;", ""), want: "m.pr:3:11: the generator Powerset cannot be imported"},
	{pr: inProcess("newtype S literals a; axioms a == a; endnewtype;", ""), want: "m.pr:3:23: an axiom cannot be imported"},
	{pr: inProcess("", "output u via all;"), want: "m.pr:5:14: via all cannot be imported"},
	{pr: inProcess("dcl n Integer;", "task n := any(Integer);"), want: "m.pr:5:11: the expression any cannot be imported"},
	{pr: inProcess("dcl n Count;", ""), want: `m.pr:3:7: unknown sort "Count"; if it is an ASN.1 type, import its .asn file too`},
	{pr: inProcess("dcl n Integer;", "\n  task n := true;"), want: "m.pr:6:8: n needs type int, but true has type bool"},
	{pr: inProcess("dcl n Integer;", "decision n; (1:3):\n(3): else: enddecision;"), want: `m.pr:6:1: answers "1..3" and "3" overlap`},
	{pr: inProcess("dcl b B;", "decision b; (true): enddecision;"), asn: module("B ::= BOOLEAN"), want: "m.pr:5:1: the answers leave a gap"},
	{pr: inProcess("dcl v V;", "task v := grantd;"), asn: module("V ::= ENUMERATED {granted}"), want: `m.pr:5:11: unknown name "grantd"; did you mean "granted"?`},
	{pr: inProcess("dcl v V;", "task v := shut-out;"), asn: module("V ::= ENUMERATED {shut-out}"), want: `m.pr:5:11: unknown name "shut"; ASN.1's shut-out is written shut_out here`},
	{pr: inProcess("dcl b A := a;", ""), asn: module("A ::= INTEGER (0..1) a A ::= 2"), want: "m.asn:2:22: a needs a value in the range 0..1"},
	{pr: "system s; block b referenced; endsystem;", want: `m.pr:1:17: block "b" is referenced, and defined in none of the files`},
	{pr: "signal a; process p; state c; substructure start; nextstate i; state i; input a; stop; endsubstructure; start; nextstate c; state c;\ninput a; stop; endprocess;",
		asn: module(""), want: `m.pr:2:1: state "c" inputs "a", and so does a state inside it`},
	{pr: inProcess("dcl n Integer;", "call set_timer(1, 2);"), want: "m.pr:5:19: unknown signal"},
	{pr: "process p; start; task 'no end", want: "m.pr:1:24: the string has no end"},
	{pr: "process p; start; stop;", want: "the file ends where a definition or endprocess should follow"},
	{pr: "synonym a = b; synonym b = a;", want: `"a" is defined by itself`},
	{asn: module("A ::= OBJECT IDENTIFIER"), want: "m.asn:2:7: the ASN.1 type OBJECT cannot be imported"},
	{asn: module("T {X} ::= SEQUENCE { a T {X}, b T {X} } A ::= T {BOOLEAN}"), want: "expand to more than the limit"},
	{pr: "block type B; block a : B; block b : B; endblock type; system s; block c : B; endsystem;", want: "limit"},
	{pr: "synonym a = " + strings.Repeat("(", 600), want: "nesting is deeper than the limit of 500"},
	{pr: "synonym a = 1" + strings.Repeat(" + 1", 1100) + ";", want: "nesting is deeper than the limit of 1000"},
	{pr: "/* sdlgen package: x */ /* sdlgen folder: ../up */ package x; endpackage;", want: "leads outside the one that is written"},
}

func TestRefusals(t *testing.T) {
	for _, c := range refusals {
		if files, findings := Import(sourcesOf(c.pr, c.asn), Options{}); files != nil || !strings.Contains(findings.String(), c.want) {
			t.Errorf("%.80q gives %d files and %.400q; want %q", c.pr+c.asn, len(files), findings, c.want)
		}
	}
}

func TestWaysOfSavingGiveTheSameYAML(t *testing.T) {
	const text = "process p;\nstart comment 'café';\nstop;\nendprocess;\n"
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(text)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	want, _ := Import(sourcesOf(text, ""), Options{})
	for name, content := range map[string]string{
		"crlf": strings.ReplaceAll(text, "\n", "\r\n"), "cr": strings.ReplaceAll(text, "\n", "\r"), "bom": "\ufeff" + text,
		"utf16": string(wide), "windows1252": strings.ReplaceAll(text, "é", "\xe9"),
	} {
		path := filepath.Join(t.TempDir(), name+".pr")
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			t.Fatal(err)
		}
		got, findings := Files([]string{path}, Options{})
		if !maps.Equal(got, want) || !strings.Contains(joined(got), "café") || (len(findings) > 0) != (name == "windows1252") {
			t.Errorf("%s gives %v and %s", name, got, findings)
		}
	}
}

func largeModel(states int) []Source {
	var pr, asn, signals strings.Builder
	for i := range states {
		fmt.Fprintf(&asn, "T%d ::= SEQUENCE { a INTEGER (0..9), b ENUMERATED { x%[1]d, y%[1]d } }\n", i)
		fmt.Fprintf(&signals, "signal s%d(T%[1]d);\n", i)
		fmt.Fprintf(&pr, "dcl v%d T%[1]d;\nstate q%[1]d; input s%[1]d(v%[1]d); decision v%[1]d.a + 1; (1): call writeln(v%[1]d.b); enddecision; nextstate q%d; endstate;\n", i, (i+1)%states)
	}
	return sourcesOf("system s;\n"+signals.String()+"block b; process p; start; nextstate q0;\n"+pr.String()+"endprocess; endblock; endsystem;", module(asn.String()))
}

// BenchmarkImport should take the same time for a byte at each size.
func BenchmarkImport(b *testing.B) {
	for _, states := range []int{500, 4000} {
		b.Run(fmt.Sprint(states), func(b *testing.B) {
			sources := largeModel(states)
			b.SetBytes(int64(len(sources[0].Text) + len(sources[1].Text)))
			for b.Loop() {
				if _, findings := Import(sources, Options{}); findings.HasErrors() {
					b.Fatal(findings[0])
				}
			}
		})
	}
}

// FuzzImport holds that any input gives either files or an error with a place in it.
func FuzzImport(f *testing.F) {
	for _, c := range translations {
		f.Add(c.pr, c.asn)
	}
	for _, c := range refusals {
		f.Add(c.pr, c.asn)
	}
	paths, _ := filepath.Glob("../cases/testdata/*/*.pr")
	for _, path := range paths {
		pr, _ := os.ReadFile(path)
		asn, _ := os.ReadFile(filepath.Join(filepath.Dir(path), "types.asn"))
		f.Add(string(pr), string(asn))
	}
	f.Fuzz(func(t *testing.T, pr, asn string) {
		files, findings := Import(sourcesOf(pr, asn), Options{})
		if (files == nil) != findings.HasErrors() {
			t.Fatalf("%d files, with the findings %s", len(files), findings)
		}
		for _, d := range findings {
			if d.Pos.File != "m.pr" && d.Pos.File != "m.asn" || d.Pos.Line < 1 {
				t.Fatalf("a finding has no place in the input: %s", d)
			}
		}
	})
}
