package manage

import (
	"fmt"
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// StoreFields implements runtime.Storable.
func (d *Desk) StoreFields(f *runtime.Fields) {
	runtime.Field(f, "outbox", &d.outbox)
	runtime.Field(f, "changes", &d.changes)
	runtime.Converted(f, "awaited", d.awaited, d.restoreAwaited)
	f.Part("store", d.Store)
	f.Part("directory", d.Directory)
	f.Part("authority", d.Authority)
}

// awaited is the rounds, and the receipts that are not over. Snapshots hold the names of its fields.
type awaited struct {
	Rounds map[ss.Identity][]*round
	Owed   map[ss.Identity][]storedReceipt
}

type storedReceipt struct {
	Target ss.Identity
	Change int
	Values []Value
}

func (d *Desk) awaited() awaited {
	stored := awaited{d.rounds, map[ss.Identity][]storedReceipt{}}
	for user, receipts := range d.owed {
		for _, r := range receipts {
			if !d.over(r) {
				stored.Owed[user] = append(stored.Owed[user], storedReceipt{r.target, r.change, r.values})
			}
		}
	}
	return stored
}

func (d *Desk) restoreAwaited(stored awaited) error {
	d.rounds, d.owed = map[ss.Identity][]*round{}, map[ss.Identity][]*receipt{}
	for target, rounds := range stored.Rounds {
		if rounds = slices.DeleteFunc(rounds, func(r *round) bool { return r == nil }); len(rounds) > 0 {
			d.rounds[target] = rounds
		}
	}
	for user, receipts := range stored.Owed {
		for _, r := range receipts {
			i := slices.IndexFunc(d.rounds[r.Target], func(round *round) bool { return round.change == r.Change })
			if i < 0 {
				return fmt.Errorf("%v owes an acknowledgement for %v, which nothing awaits", user, r.Target)
			}
			d.owed[user] = append(d.owed[user], &receipt{round: d.rounds[r.Target][i], values: r.Values})
		}
	}
	return nil
}
