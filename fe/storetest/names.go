package storetest

import (
	"fmt"
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

// Names checks a store for Talking Party Identification. The error names the
// first rule that it breaks.
func Names(subject Subject[tpi.Store]) error {
	t := trial[tpi.Store, tpi.Record]{Subject: subject, samples: records, checkIndex: checkNamed}
	return t.run()
}

var everyOption = tpi.ServiceState{Subscribed: true, Activated: true, Name: true, Priority: true}

var records = []tpi.Record{
	{State: tpi.ActivationState{Speech: everyOption, Data: everyOption}, Name: ss.NewName("Engine 1"), CLIR: true},
	{Name: ss.Name{Scheme: ss.TextSchemeUTF16, Text: "Engine 1"}},
	// A search by prefix, by pattern, or without regard to case or padding would confuse these with the first.
	{Name: ss.NewName("Engine 12")},
	{Name: ss.NewName("engine 1")},
	{Name: ss.NewName("Engine 1 ")},
	{Name: ss.NewName("Engine _")},
	{Name: ss.NewName("Engine 1\x00")},

	{Name: ss.NewName(`Bjørn "O'Neill"`)},
	{Name: ss.NewName("Пожарный 🚒")},
	{Name: ss.Name{Scheme: 0, Text: "scheme 0"}},
	{Name: ss.Name{Scheme: 100, Raw: "00101"}},
	{CLIR: true},
	{State: tpi.ActivationState{Speech: tpi.ServiceState{Subscribed: true}, Data: tpi.ServiceState{Activated: true}}},
	{State: tpi.ActivationState{Speech: tpi.ServiceState{Activated: true}, Data: tpi.ServiceState{Name: true}}},
	{State: tpi.ActivationState{Speech: tpi.ServiceState{Name: true}, Data: tpi.ServiceState{Priority: true}}},
}

// checkNamed also asks for names that nobody has, or has any longer.
func checkNamed(store tpi.Store, contents map[ss.Identity]tpi.Record) error {
	holders := map[string][]ss.Identity{}
	for id, record := range contents {
		holders[record.Name.Text] = append(holders[record.Name.Text], id)
	}
	for _, record := range records {
		text := record.Name.Text
		if text == "" {
			continue
		}
		found, err := store.Named(text)
		if err != nil {
			return fmt.Errorf("Named(%q) failed: %w", text, err)
		}
		got, want := slices.Sorted(slices.Values(found)), slices.Sorted(slices.Values(holders[text]))
		if !slices.Equal(got, want) {
			return fmt.Errorf("Named(%q) gave %v, want %v", text, got, want)
		}
	}
	return nil
}
