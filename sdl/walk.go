package sdl

// Walk calls visit for each action of body in the order written, also inside decisions and loops.
func Walk(body []Action, visit func(Action)) {
	for _, action := range body {
		visit(action)
		switch a := action.(type) {
		case *Decision:
			for _, answer := range a.Answers {
				Walk(answer.Body, visit)
			}
		case *For:
			Walk(a.Body, visit)
		}
	}
}

// Terminates reports whether no path leaves body at its end: its last action is a
// terminator, or a decision whose answers all terminate.
func Terminates(body []Action) bool {
	if len(body) == 0 {
		return false
	}
	switch last := body[len(body)-1].(type) {
	case *NextState, *Join, *Stop, *Return:
		return true
	case *Decision:
		for _, answer := range last.Answers {
			if !Terminates(answer.Body) {
				return false
			}
		}
		return true
	}
	return false
}
