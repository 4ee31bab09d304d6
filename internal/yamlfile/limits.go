package yamlfile

import "strings"

// The limits on one file.
const (
	MaxBytes     = 16 << 20  // its size
	MaxEntries   = 2_000_000 // its lines; and its keys and values, which take some 250 bytes each to read
	MaxDepth     = 500       // lists and maps inside one another
	MaxExpansion = 500_000   // values that aliases add; each operator and 64 bytes of text count as one more
	MaxProblems  = 10_000    // that are listed

	// Beyond the free ones, keys and values may be no denser than in the tightest flow
	// style, so that a small file cannot cost what a large one may.
	freeValues    = 100_000
	bytesPerValue = 3

	mostDirectives = 200
	longestMessage = 2000
)

// allowance is how many keys and values the file may have, and how many operators in those.
func (f *File) allowance() int { return min(MaxEntries, freeValues+len(f.text)/bytesPerValue) }

// refuseCostly judges the text before the library, which has no limits, builds anything from it.
func (f *File) refuseCostly() {
	// A flat list costs what its commas say, so it may be as dense as it likes.
	flat := countFlatItems(f.text)
	values, allowed := countValues(f.text)-flat, min(MaxEntries, f.allowance()+flat)
	switch {
	case strings.Count(f.text, "\n") > MaxEntries:
		f.refuse(1, 1, "the file is larger than the limit of %d lines; split it into several", MaxEntries)
	case values > allowed:
		f.refuse(1, 1, "the file has up to %d keys and values, and the limit for one of its size is %d; split it into several", values, allowed)
	case directiveBytes(f.text) > mostDirectives:
		f.refuse(1, 1, "the %%TAG lines are longer than the limit of %d bytes in all, and no file needs them; remove them", mostDirectives)
	}
}

// directiveBytes matters as the library copies a prefix into every tag, and compares each directive with all others.
func directiveBytes(text string) (size int) {
	for line := range strings.Lines(text) {
		if strings.HasPrefix(line, "%TAG") {
			size += len(line)
		}
	}
	return size
}

// countValues counts each character that may bring a list's item, or a key and its value,
// wherever it stands.
func countValues(text string) (values int) {
	paired := false
	for i := range len(text) {
		switch text[i] {
		case '[', '{', '!':
			values++
		case ':', '?':
			values, paired = values+2, true
		case ',':
			// In {a, b} each is a key, and has an empty value.
			if values++; !paired {
				values++
			}
			paired = false
		case '-':
			if i+1 == len(text) || text[i+1] <= ' ' {
				values++
			}
		}
	}
	return values
}

// countFlatItems counts the commas that surely stand between bare words or numbers in a list, and not in a map.
// It leaves out the first of each list, which may only lead into the next of a nest.
func countFlatItems(text string) (items int) {
	inList, inComment, first := false, false, false
	for i := range len(text) {
		switch text[i] {
		case '[':
			inList, first = !inComment, true
		case ',':
			if inList && !first {
				items++
			}
			first = false
		case '\n':
			inComment = false
		case '#':
			inList, inComment = false, true
		case ']', '{', '}', '"', '\'', ':', '?', '!', '>':
			inList = false
		}
	}
	return items
}

// countOperators bounds the parts that a value has if it is read as an expression, each
// of which costs as much as a value.
func countOperators(value string) (operators int) {
	within := false
	for i := range len(value) {
		is := strings.IndexByte("+-*/%&|^<>=!.,([{", value[i]) >= 0
		// A run such as <= or ... is one, unless it may be a nest of signs.
		if is && (!within || strings.IndexByte("+-^!([{", value[i]) >= 0) {
			operators++
		}
		within = is
	}
	return operators
}

// Shorten bounds a message, as each of very many may repeat one very long name.
func Shorten(message string) string {
	if len(message) <= longestMessage {
		return message
	}
	return strings.ToValidUTF8(message[:longestMessage/2]+" ... "+message[len(message)-longestMessage/2:], "")
}
