package outline

import (
	"fmt"
	"strings"
	"testing"
)

// The texts are made up, each in the manner of one body. A bar is a blank line.
func TestHabits(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"amateur radio",
			"1. Scope|It must work.|T1 Timer\nAX.25 Link protocol runs on\nradios.|Appendix C2a: Simplex|C2a.1 General|Appendix C4: Link|" +
				"C4.1 General|C4.3 Answers|It shall answer, see figure C4.6.|Figure C4.5a Idle state|Figure C4.7. Busy|Appendix D|Primitives",
			"1 Scope 100|appendix C2a Simplex 000|C2a.1 General 000|appendix C4 Link 000|C4.1 General 000|C4.3 Answers 100|" +
				"appendix D Primitives 000|figure C4.5A Idle state 000|figure C4.7 Busy 000"},
		{"ITU",
			"1 General|1.1 Aim|1.1bis Other aim|Figure 1/Q.999 – Layers|ANNEX J|(to Recommendation Q.999)|Tones|J.1 Ringing|It shall ring.|" +
				"Figure J.1/Q.999 (sheet 1 of 2) – Bell|Appendix I|Hints|I.1 One|Appendix II|More hints|II.1 Two|It may help.|Table II.1 – Values|" +
				"Appendix IV|Yet more|Appendix V|The last|V.1 Five|Appendix IX|Really",
			"1 General 000|1.1 Aim 000|1.1bis Other aim 000|annex J Tones 000|J.1 Ringing 100|appendix I Hints 000|I.1 One 000|appendix II More hints 000|" +
				"II.1 Two 001|appendix IV Yet more 000|appendix V The last 000|V.1 Five 000|appendix IX Really 000|" +
				"table II.1 Values 000|figure 1 Layers 000|figure J.1 Bell 000"},
		{"IEEE",
			"1. Overview|The use of the word must is deprecated. Water must flow.|104. Power|104.1 Overview|It shall be safe.|Table 104–1—Classes|" +
				"Annex A|(informative)|Books|Annex 31B|(normative)|Pause|31B.1 Timing|It should wait.|Figure 31B–1—Pause frame",
			"1 Overview 000|104 Power 000|104.1 Overview 100|annex A Books 000|annex 31b Pause 000|31b.1 Timing 010|" +
				"table 104-1 Classes 000|figure 31B-1 Pause frame 000"},
		{"3GPP",
			"5\tProcedures|5.1\tGeneral|5.1A\tRelays|5.1A.1\tSet-up|The UE shall wait.\nx INTEGER OPTIONAL|Table 5.1A.1-1: Timers|" +
				"Figure 5.1/3GPP TS 24.999: Flow|Annex Z (normative):\nLast|Annex AA (informative):\nLater|AA.1\tGeneral",
			"5 Procedures 000|5.1 General 000|5.1a Relays 000|5.1a.1 Set-up 100|annex Z Last 000|annex AA Later 000|AA.1 General 000|" +
				"table 5.1A.1-1 Timers 000|figure 5.1 Flow 000"},
		{"RFC",
			"Table of Contents|1.  Terms|   The words \"MUST\", \"SHALL NOT\" and \"OPTIONAL\" bind when, and only when, they\n   appear in all capitals.|" +
				"2.  Sending|2.1.  Retries|   A host MUST NOT flood, and one must hope. A limit is REQUIRED, one\n   over 9 is NOT RECOMMENDED, and a log is OPTIONAL, or optional.|" +
				"Appendix A.  Examples|A.1.  A retry|Authors' Addresses|   You must write.",
			"1 Terms 000|2 Sending 000|2.1 Retries 211|appendix A Examples 000|A.1 A retry 000"},
	} {
		o := Read(strings.ReplaceAll(c.text, "|", "\n\n"))
		var got []string
		for _, e := range o.Entries {
			got = append(got, fmt.Sprintf("%s %s %d%d%d", e.name(), e.Title, e.Shall, e.Should, e.May))
		}
		if got := strings.Join(got, "|"); got != c.want || len(o.Skipped) > 0 {
			t.Errorf("%s:\n got %s\nwant %s\nskipped %v", c.name, got, c.want, o.Skipped)
		}
	}
}

func TestNoHeadingIsSkippedInSilence(t *testing.T) {
	for heading, why := range map[string]string{
		"Appendix 1: Tones": "it has no number that can be cited",
		"Attachment B":      "it has no number that can be cited",
		"2-b/4 Tones":       "it has no number that can be cited",
		"Figure 2_b: Tones": "it has no number that can be cited",
		"## Security":       "it has no number",
		"1.7 Tones":         "its number is out of sequence",
		"2.1 Tones":         "line 7 has that number already",
	} {
		o := Read("1 Scope\n\n1.1 Aim\n\n2 Calls\n\n2.1 Dialling\n\n2.2 Ringing\n\n" + heading + "\n\nIt must sound.\n\n2.3 Ending\n")
		want := fmt.Sprintf("# line 11: %q is not in the outline: %s; the \"must\" after it counts under 2.2\n", strings.TrimPrefix(heading, "## "), why)
		if got := o.Skeleton("DOC"); len(o.Skipped) != 1 || !strings.HasSuffix(got, want) {
			t.Errorf("%s:\n got %s\nwant %s", heading, got, want)
		}
	}
	if o := Read("1 Scope ..... 1\n2 Lost ..... 2\n\n1 Scope\n"); len(o.Skipped) != 1 || o.Skipped[0].Line != 2 {
		t.Errorf("a clause that only the contents have: %v", o.Skipped)
	}
	if o := Read("1 Scope\n\nAnnex I: Tones\n\nAppendix I: Hints\n"); len(o.Skipped) != 1 || len(o.Entries) != 2 {
		t.Errorf("annex I and appendix I: %v, %v", o.Entries, o.Skipped)
	}
}
