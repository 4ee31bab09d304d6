package bits

import "fmt"

// Chain is what the extension bit of a list's current item has said.
type Chain uint8

const (
	unchained Chain = iota // the element stands alone
	chainEnds
	chainGoesOn
)

// BeginChain starts a list whose items hold an extension bit. EndChain takes its result.
func (r *Reader) BeginChain() (outer Chain) {
	outer, r.chain = r.chain, chainGoesOn
	return outer
}

// Chained reports whether another item is to be read.
func (r *Reader) Chained() bool {
	goesOn := r.chain == chainGoesOn
	r.chain = chainEnds
	return goesOn
}

// EndChain goes back to the list around the one that has ended.
func (r *Reader) EndChain(outer Chain) { r.chain = outer }

// Extension reads the extension bit of an item. more is the code which says that another follows.
func (r *Reader) Extension(name string, more int) {
	switch {
	case r.Int(name, 1) != more:
	case r.chain == unchained:
		r.Failf(name, "says that more follows, but the element stands alone")
	default:
		r.chain = chainGoesOn
	}
}

// Chain says whether another item follows the one about to be written, and gives what held before.
func (w *Writer) Chain(goesOn bool) (outer bool) {
	outer, w.goesOn = w.goesOn, goesOn
	return outer
}

// Extension writes the extension bit of an item.
func (w *Writer) Extension(name string, more int) {
	w.Int(name, 1, more^Code(!w.goesOn))
}

// Items refuses a list of n items unless it has from fewest to most. A negative most is no limit.
func (r *Reader) Items(name string, n, fewest, most int) {
	if err := checkItems(n, fewest, most); err != nil {
		r.failAt(r.pos, name, err)
	}
}

// Items refuses a list of n items unless it has from fewest to most. A negative most is no limit.
func (w *Writer) Items(name string, n, fewest, most int) {
	if err := checkItems(n, fewest, most); err != nil {
		w.Fail(name, err)
	}
}

func checkItems(n, fewest, most int) error {
	switch {
	case n < fewest:
		return fmt.Errorf("has %s, but needs at least %d", amount(n, "item"), fewest)
	case most >= 0 && n > most:
		return fmt.Errorf("has %s, but may have at most %d", amount(n, "item"), most)
	}
	return nil
}
