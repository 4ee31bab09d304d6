package scenariofile

import (
	"cmp"
	"errors"
	"fmt"
	"strings"
	"time"

	"example.com/sdlgen/internal/yamlfile"
)

// Range is a set of numbers, written as the answer of a decision is: 3, 1..5,
// "> 2" or "!= 0". One end of 1..5 may be left out. The zero Range holds all.
type Range[T cmp.Ordered] struct {
	Text   string
	bounds []bound[T]
}

type bound[T cmp.Ordered] struct {
	operator string
	value    T
}

// IsRange reports whether text is meant as more than one number.
func IsRange(text string) bool {
	return strings.Contains(text, "..") || strings.IndexAny(text, "<>!") == 0
}

// ParseRange reads a range whose ends parse reads.
func ParseRange[T cmp.Ordered](text string, parse func(string) (T, error)) (Range[T], error) {
	ends := [][2]string{{"==", text}}
	if low, high, found := strings.Cut(text, ".."); found {
		ends = [][2]string{{">=", low}, {"<=", high}}
	} else if rest := strings.TrimLeft(text, "<>!="); rest != text {
		ends[0] = [2]string{text[:len(text)-len(rest)], rest}
	}
	r := Range[T]{Text: text}
	for _, end := range ends {
		operator, number := end[0], strings.TrimSpace(end[1])
		if number == "" && len(ends) == 2 {
			continue
		}
		value, err := parse(number)
		if err != nil || !strings.Contains(" < <= > >= == != ", " "+operator+" ") {
			return r, fmt.Errorf("%q cannot be read", end[1])
		}
		r.bounds = append(r.bounds, bound[T]{operator, value})
	}
	switch {
	case len(r.bounds) == 0:
		return r, errors.New("it has no end")
	case len(r.bounds) == 2 && r.bounds[0].value > r.bounds[1].value:
		return r, errors.New("it is empty")
	}
	return r, nil
}

// Given reports whether the range was written.
func (r Range[T]) Given() bool { return r.bounds != nil }

// Single gives the range's value, if it was written as one.
func (r Range[T]) Single() (value T, ok bool) {
	if len(r.bounds) == 1 && r.bounds[0].operator == "==" {
		return r.bounds[0].value, true
	}
	return value, false
}

// Holds reports whether value is in the range.
func (r Range[T]) Holds(value T) bool {
	for _, b := range r.bounds {
		sign := [...]string{"<", "=", ">"}[cmp.Compare(value, b.value)+1]
		if strings.Contains(b.operator, sign) == (b.operator == "!=") {
			return false
		}
	}
	return true
}

// Count is a range of whole numbers.
type Count = Range[int64]

// ParseCount reads how many of something there are. The problem names it as what.
func ParseCount(node *yamlfile.Node, what string) (count Count, problem string) {
	count, err := ParseRange(node.Text, yamlfile.ParseInt)
	if err != nil || strings.Contains(node.Text, "-") {
		return Count{}, fmt.Sprintf(`%s must be a whole number from 0, or a range such as 1..3 or ">= 2"`, what)
	}
	return count, ""
}

func readCount(node *yamlfile.Node, what string) Count {
	if node == nil {
		return Count{}
	}
	count, problem := ParseCount(node, what)
	if problem != "" {
		node.Errorf("%s", problem)
	}
	return count
}

func readTimeLeft(node *yamlfile.Node) Range[time.Duration] {
	if node == nil {
		return Range[time.Duration]{}
	}
	left, err := ParseRange(node.Text, yamlfile.ParseDuration)
	if err != nil {
		node.Errorf("left must be a duration with a unit, such as 2s, or a range such as 1s..3s")
	}
	return left
}
