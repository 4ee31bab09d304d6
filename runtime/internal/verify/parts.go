package verify

import "encoding/binary"

// parts is a split image taken apart; the runtime's engine.Split has the format. Its
// sections are the core and the port of each instance, the ledger's fields, and the timers.
type parts struct {
	image    []byte
	sections []section
}

// section is where its length begins, and its bytes begin and end. The timers have no length.
type section struct{ at, from, to int }

func chunkAt(data []byte, at int) section {
	if length := int(data[at]); length < 0x80 {
		return section{at, at + 1, at + 1 + length}
	}
	length, width := binary.Uvarint(data[at:])
	return section{at, at + width, at + width + int(length)}
}

func (p *parts) split(image []byte, instances int) {
	sections, at := p.sections[:0], 1
	for ; image[at] != 0; at = sections[len(sections)-1].to {
		first := chunkAt(image, at+1)
		if sections = append(sections, first); len(sections) < 2*instances {
			sections = append(sections, chunkAt(image, first.to))
		}
	}
	p.image, p.sections = image, append(sections, section{at + 1, at + 1, len(image)})
}

func coreOf(instance int) int { return 2 * instance }
func portOf(instance int) int { return 2*instance + 1 }

func (p *parts) timers() int { return len(p.sections) - 1 }

func (p *parts) bytes(n int) []byte { return p.image[p.sections[n].from:p.sections[n].to] }

// span gives some sections with their lengths, so that two spans in a row cannot be mistaken for others.
func (p *parts) span(first, last int) []byte {
	return p.image[p.sections[first].at:p.sections[last].to]
}

// edit takes so many bytes off the start of a section, and adds some at its end.
type edit struct {
	section, drop int
	add           string
}

const dropAll = 1 << 30

// apply appends the image with some edits, which are in the order of their sections.
func (p *parts) apply(to []byte, edits []edit) []byte {
	done := 0
	for n := range edits {
		e := &edits[n]
		s := p.sections[e.section]
		kept := p.image[min(s.from+e.drop, s.to):s.to]
		if to = append(to, p.image[done:s.at]...); s.at != s.from {
			to = binary.AppendUvarint(to, uint64(len(kept)+len(e.add)))
		}
		to, done = append(append(to, kept...), e.add...), s.to
	}
	return append(to, p.image[done:]...)
}
