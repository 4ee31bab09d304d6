package diagram

import (
	"fmt"
	"math"
)

// shape is one of Z.100's symbols, or plain text or a flow line.
type shape uint8

const (
	shapeText shape = iota
	shapeFlow
	shapeStart
	shapeProcedureStart
	shapeState
	shapeInput
	shapePriorityInput
	shapeCondition // a continuous signal or an enabling condition
	shapeSave
	shapeOutput
	shapeTask
	shapeSet
	shapeReset
	shapeCreate
	shapeCall
	shapeDecision
	shapeLoop
	shapeConnector
	shapeStop
	shapeReturn
	shapeComment
	shapeDeclarations
	shapeAnswer
	shapeReference // words that name a sheet
	shapeComposite
	shapeEntryPoint
	shapeExitPoint
	shapeProcess
	shapeBlock
)

// padding is the room that an outline takes to the left and right of its text.
func (s shape) padding() (left, right float64) {
	switch s {
	case shapeText, shapeAnswer, shapeReference:
		return 0, 0
	case shapeComment:
		return 6, 2
	case shapeInput, shapeOutput:
		return 8, 20
	case shapePriorityInput:
		return 8, 25
	case shapeSet, shapeReset:
		return 26, 8
	case shapeTask, shapeCreate, shapeProcess, shapeBlock:
		return 8, 8
	}
	return 17, 17
}

func (s shape) centresText() bool {
	return s != shapeText && s != shapeAnswer && s != shapeComment && s != shapeDeclarations
}

// around gives the size of the shape that holds the text.
func (s shape) around(text paragraph) (width, height float64) {
	w, h := text.size()
	left, right := s.padding()
	switch s {
	case shapeStop, shapeReturn:
		return 26, 26
	case shapeConnector:
		side := max(30, even(math.Hypot(w, h)+6))
		return side, side
	case shapeDecision:
		// Each line has to fit the rhombus at its edge that is further from the middle.
		height = max(44, even(h*1.8+12))
		y := -h / 2
		for _, l := range text {
			reach := max(-y, y+l.font.height())
			width = max(width, (l.font.width(l.text)+8)/(1-2*reach/height))
			y += l.font.height()
		}
		return max(104, even(width)), height
	case shapeComment:
		return even(w + left + right), even(h + 8)
	}
	return max(104, even(w+left+right)), max(34, even(h+14))
}

func even(length float64) float64 { return 2 * math.Ceil(length/2) }

// outline gives SVG path data for the shape in a box: its edge, and any strokes inside.
func (s shape) outline(b box) (edge, inner string) {
	l, t, r, u := b.left, b.top, b.right, b.bottom
	x, y := (l+r)/2, b.middle()
	rectangle := polygon(l, t, r, t, r, u, l, u)
	switch s {
	case shapeStart:
		return rounded(b, 16), ""
	case shapeProcedureStart:
		return rounded(b, 13), stroke(l+13, t, l+13, u) + stroke(r-13, t, r-13, u)
	case shapeState:
		return bulging(b), ""
	case shapeComposite:
		return bulging(b), bulging(box{l + 4, t + 3.5, r - 4, u - 3.5})
	case shapeEntryPoint:
		return rounded(b, x-l), ""
	case shapeExitPoint:
		return rounded(b, x-l), stroke(x-4, y-4, x+4, y+4) + stroke(x+4, y-4, x-4, y+4)
	case shapeInput:
		return polygon(l, t, r, t, r-14, y, r, u, l, u), ""
	case shapePriorityInput:
		return polygon(l, t, r, t, r-14, y, r, u, l, u), stroke(r-6, t, r-20, y, r-6, u)
	case shapeCondition:
		return stroke(l+13, t, l, y, l+13, u) + stroke(r-13, t, r, y, r-13, u), ""
	case shapeSave:
		return polygon(l+13, t, r, t, r-13, u, l, u), ""
	case shapeOutput:
		return polygon(l, t, r-14, t, r, y, r-14, u, l, u), ""
	case shapeSet:
		return rectangle, polygon(l+8, y-8, l+20, y-8, l+8, y+8, l+20, y+8)
	case shapeReset:
		return rectangle, stroke(l+8, y-6, l+20, y+6) + stroke(l+20, y-6, l+8, y+6)
	case shapeCreate:
		return rectangle, stroke(l, t+4, r, t+4) + stroke(l, u-4, r, u-4)
	case shapeCall:
		return rectangle, stroke(l+8, t, l+8, u) + stroke(r-8, t, r-8, u)
	case shapeDecision:
		return polygon(x, t, r, y, x, u, l, y), ""
	case shapeLoop:
		return polygon(l+13, t, r-13, t, r, y, r-13, u, l+13, u, l, y), ""
	case shapeProcess:
		return polygon(l+9, t, r-9, t, r, t+9, r, u-9, r-9, u, l+9, u, l, u-9, l, t+9), ""
	case shapeConnector:
		return rounded(b, x-l), ""
	case shapeStop:
		return stroke(l, t, r, u) + stroke(r, t, l, u), stroke(x, t, x, y)
	case shapeReturn:
		return rounded(b, x-l), stroke(x-9, y-9, x+9, y+9) + stroke(x+9, y-9, x-9, y+9)
	case shapeComment:
		return "", stroke(r, t, l, t, l, u, r, u)
	case shapeDeclarations:
		return polygon(l, t, r-12, t, r, t+12, r, u, l, u), stroke(r-12, t, r-12, t+12, r, t+12)
	}
	return rectangle, ""
}

func bulging(b box) string {
	l, t, r, u, y := b.left, b.top, b.right, b.bottom, b.middle()
	return path("M%s %sH%sQ%s %s %s %sH%sQ%s %s %s %sZ", l+9, t, r-9, r+9, y, r-9, u, l+9, l-9, y, l+9, t)
}

// rounded is a box whose sides are half ellipses of the given width.
func rounded(b box, side float64) string {
	radius := (b.bottom - b.top) / 2
	return path("M%s %sH%sA%s %s 0 0 1 %s %sH%sA%s %s 0 0 1 %s %sZ", b.left+side, b.top, b.right-side,
		side, radius, b.right-side, b.bottom, b.left+side, side, radius, b.left+side, b.top)
}

func polygon(coordinates ...float64) string { return stroke(coordinates...) + "Z" }

func stroke(coordinates ...float64) string {
	data := path("M%s %s", coordinates[:2]...)
	for i := 2; i < len(coordinates); i += 2 {
		data += path("L%s %s", coordinates[i:i+2]...)
	}
	return data
}

func path(format string, numbers ...float64) string {
	texts := make([]any, len(numbers))
	for i, n := range numbers {
		texts[i] = number(n)
	}
	return fmt.Sprintf(format, texts...)
}
