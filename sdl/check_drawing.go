package sdl

// What only drawings need of a model.

// sheetName reads the key that says where one of the standard's sheets begins.
func sheetName(n *node) string {
	if pair := n.Pair("sheet"); pair.Key != nil && pair.Value.IsNull() {
		pair.Key.Errorf("sheet needs the number or name of the standard's sheet, as in sheet: 2")
		return ""
	}
	return n.Get("sheet").Name("the sheet's number or name")
}

// listsAmong gives the signal lists that the signals were named by.
func listsAmong(signals []namedSignal) (lists []*SignalList) {
	var last *signalSet
	for _, s := range signals {
		if s.list != nil && s.list != last {
			lists, last = append(lists, &SignalList{Name: s.list.name, Signals: s.list.signals}), s.list
		}
	}
	return lists
}
