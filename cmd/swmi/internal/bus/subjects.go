package bus

import "example.com/sdlgen/fe/ss"

// Stream is the JetStream stream that holds letters until their SwMI has stored them.
const Stream = "TETRA_LINK"

const (
	letterPrefix = "tetra.link."
	statusPrefix = "tetra.status."
	// sentHeader gives the time of a plain set-up, in nanoseconds since 1970.
	sentHeader = "Swmi-Sent"
)

// PlainSubject is where a SwMI takes unnumbered ISI signals, as the first release sends them.
func PlainSubject(swmi ss.MNI) string { return "tetra.isi." + swmi.String() }

// A subject ends in its sender, so that a broker can hold each SwMI to its own.
func between(prefix string, to, from ss.MNI) string {
	return prefix + to.String() + "." + from.String()
}

func fromAny(prefix string, to ss.MNI) string { return prefix + to.String() + ".*" }

func inboxOf(swmi ss.MNI) string { return "_INBOX.swmi." + swmi.String() }

// Permissions gives the subjects that a SwMI needs. With no others it can speak and listen only as itself.
// Making the stream is not among them: its settings can copy anyone's letters to any subject.
func Permissions(swmi ss.MNI) (publish, subscribe []string) {
	own, consumer := swmi.String(), Stream+"."+swmi.String()
	return []string{
			letterPrefix + "*." + own,
			statusPrefix + "*." + own,
			"$JS.API.STREAM.INFO." + Stream,
			"$JS.API.CONSUMER.CREATE." + consumer + "." + fromAny(letterPrefix, swmi),
			"$JS.API.CONSUMER.DELETE." + consumer,
			"$JS.API.CONSUMER.MSG.NEXT." + consumer,
			"$JS.ACK." + consumer + ".>",
			"$JS.ACK.*.*." + consumer + ".>",
		}, []string{
			fromAny(letterPrefix, swmi),
			fromAny(statusPrefix, swmi),
			inboxOf(swmi) + ".>",
		}
}

// MakeStream is the subject that whoever makes the stream needs as well.
const MakeStream = "$JS.API.STREAM.CREATE." + Stream
