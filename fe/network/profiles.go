package network

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// announce tells the two SwMIs of a user who is registered away from home, as far as they run here.
func (d *Deployment) announce(user ss.Identity, home, visited *site) error {
	if home.block == nil && visited.block != nil {
		// Until the home answers, and if it is of a release that never does, the configuration holds.
		if err := cmp.Or(seed(visited.config.PCStore, home.config.PCStore, user), seed(visited.config.PPCStore, home.config.PPCStore, user)); err != nil {
			visited.failedToLoad(user, err)
		}
	}
	for _, s := range []*site{home, visited} {
		if s.block != nil {
			if err := s.block.Send(&sdlRegistered{User: user}); err != nil {
				return err
			}
		}
	}
	return nil
}

func seed(store, configured priority.Store, user ss.Identity) error {
	stored, err := store.Load(user)
	if err != nil || stored != (priority.Profile{}) {
		return err
	}
	profile, err := configured.Load(user)
	if err != nil {
		return err
	}
	return keep(store, user, travelling(profile))
}

// travelling gives what a visited SwMI needs of a profile.
func travelling(profile priority.Profile) isi.PriorityProfile {
	levels := func(l runtime.Optional[priority.Levels]) runtime.Optional[isi.PriorityLevels] {
		return runtime.Optional[isi.PriorityLevels]{Value: isi.PriorityLevels{High: l.Value.High, Low: l.Value.Low}, Present: l.Present}
	}
	return isi.PriorityProfile{Speech: levels(profile.Speech), Data: levels(profile.Data), Withdrawn: profile.Withdrawn}
}

// keep stores a visitor's profile, unless the store has it already.
func keep(store priority.Store, user ss.Identity, profile isi.PriorityProfile) error {
	if stored, err := store.Load(user); err != nil || travelling(stored) == profile {
		return err
	}
	levels := func(l runtime.Optional[isi.PriorityLevels]) runtime.Optional[priority.Levels] {
		return runtime.Optional[priority.Levels]{Value: priority.Levels{High: l.Value.High, Low: l.Value.Low}, Present: l.Present}
	}
	return store.Save(map[ss.Identity]priority.Profile{user: {Speech: levels(profile.Speech), Data: levels(profile.Data), Withdrawn: profile.Withdrawn}})
}

// checkLevels refuses priorities that no definition could have.
func checkLevels(what string, profile isi.PriorityProfile, lowest, highest int) error {
	for _, l := range []isi.PriorityLevels{profile.Speech.Value, profile.Data.Value} {
		if err := cmp.Or(inRange(what+" high", l.High, lowest, highest), inRange(what+" low", l.Low, 0, l.High)); err != nil {
			return err
		}
	}
	return nil
}

// reportingStore tells the SwMI of each definition that a call has to do without.
type reportingStore struct {
	priority.Store
	site *site
}

func (r reportingStore) Load(id ss.Identity) (priority.Profile, error) {
	profile, err := r.Store.Load(id)
	if err != nil {
		r.site.failedToLoad(id, err)
	}
	return profile, err
}

type profilesHost struct{ *site }

// abroad gives the SwMI that one of this SwMI's own users visits.
func (h profilesHost) abroad(user ss.Identity) (ss.MNI, bool) {
	home, _ := user.MNI()
	subscriber, known := h.Directory.Subscriber(user)
	return subscriber.At, known && home == h.MNI && !subscriber.Group && subscriber.At != h.MNI
}

func (h profilesHost) fetch(user ss.Identity) (isi.PriorityProfileUpdate, error) {
	visited, _ := h.abroad(user)
	pc, pcErr := reportingStore{h.config.PCStore, h.site}.Load(user)
	ppc, ppcErr := reportingStore{h.config.PPCStore, h.site}.Load(user)
	return isi.PriorityProfileUpdate{Link: isi.Link{From: h.MNI, To: visited}, User: user, PC: travelling(pc), PPC: travelling(ppc)}, cmp.Or(pcErr, ppcErr)
}

func (h profilesHost) PartInTheMigration(d *sdlProfilesData, subscriber ss.Identity) sdlProfilesPartInTheMigration {
	home, _ := subscriber.MNI()
	d.User, d.Link = subscriber.PId(), isi.Link{From: h.MNI, To: home}
	if visited, away := h.abroad(subscriber); away {
		// A SwMI in another program asks for itself, so it need not be told that there is nothing.
		update, err := h.fetch(subscriber)
		if nothing := (isi.PriorityProfile{}); err != nil || update.PC != nothing || update.PPC != nothing || h.runsHere(visited) {
			return sdlProfilesPartInTheMigrationHomeWithAProfile
		}
	} else if !h.runsHere(home) {
		return sdlProfilesPartInTheMigrationVisitedFromAnotherProgram
	}
	return sdlProfilesPartInTheMigrationNone
}

func (h profilesHost) runsHere(swmi ss.MNI) bool {
	s := h.deployment.sites[swmi]
	return s != nil && s.block != nil
}

func (h profilesHost) FindThoseAbroad(d *sdlProfilesData, isRange bool, subscribers []ss.Identity) {
	named := slices.Values(subscribers)
	if isRange && len(subscribers) == 2 {
		named = h.Directory.Between(subscribers[0].In(h.MNI), subscribers[1].In(h.MNI))
	}
	d.Users = nil
	for user := range named {
		user = user.In(h.MNI)
		if _, away := h.abroad(user); away {
			d.Users = append(d.Users, user.PId())
		}
	}
}

func (h profilesHost) FromWhereTheUserIsRegistered(d *sdlProfilesData, link isi.Link, subscriber ss.Identity) bool {
	d.User = subscriber.PId()
	if visited, away := h.abroad(subscriber); !away || visited != link.From {
		d.Reason = fmt.Sprintf("%v asks for the profile of %v, which is no user of %s that is registered there", link.From, subscriber, h.config.Name)
		return false
	}
	return true
}

func (h profilesHost) FetchTheProfile(d *sdlProfilesData, user runtime.PId) {
	id, _ := ss.IdentityOf(user)
	d.Updates = nil
	if update, err := h.fetch(id); err == nil && update.Link.To != h.MNI {
		d.Updates = []isi.PriorityProfileUpdate{update}
	}
}

func (h profilesHost) StoreTheProfile(d *sdlProfilesData, update isi.PriorityProfileUpdate) {
	d.Link, d.Reason = update.Link.Reverse(), ""
	if err := h.store(update); err != nil {
		d.Reason = fmt.Sprintf("the profile of %v from %v: %v", update.User, update.Link.From, err)
	}
}

func (h profilesHost) store(update isi.PriorityProfileUpdate) error {
	_, known := h.Directory.Subscriber(update.User)
	if home, _ := update.User.MNI(); !known || home != update.Link.From || home == h.MNI {
		return errors.New("it is no user of that SwMI")
	}
	err := cmp.Or(checkLevels("pc", update.PC, 0, swmi.HighestOrdinary), checkLevels("ppc", update.PPC, swmi.LowestPreEmptive, swmi.Emergency))
	if err != nil {
		return err
	}
	err = cmp.Or(keep(h.config.PCStore, update.User, update.PC), keep(h.config.PPCStore, update.User, update.PPC))
	if err != nil && h.config.OnStoreError != nil {
		h.config.OnStoreError(fmt.Errorf("saving the profile of the visitor %v: %w", update.User, err))
	}
	return err
}

func (profilesHost) AddressTheUser(d *sdlProfilesData, subscriber ss.Identity) {
	d.User = subscriber.PId()
}

func (h profilesHost) WordTheSilence(d *sdlProfilesData, user runtime.PId) {
	id, _ := ss.IdentityOf(user)
	visited, _ := h.abroad(id)
	d.Reason = fmt.Sprintf("the profile of %v, which %v has not acknowledged", id, visited)
}
