package network

import (
	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

type subscriptionsHost struct{ *site }

func (h subscriptionsHost) FetchTheSubscription(d *sdlSubscriptionsData, subscriber ss.Identity) {
	id := subscriber.In(h.MNI)
	found, known := h.Directory.Subscriber(id)
	*d = sdlSubscriptionsData{User: id, Group: found.Group, Warning: found.Warning}
	if home, _ := id.MNI(); !known || home != h.MNI {
		d.Result = priority.InterrogationResultUnknownIdentity
		return
	}
	profile, err := reportingStore{h.config.PPCStore, h.site}.Load(id)
	if err != nil {
		d.Result = priority.InterrogationResultFailed
	}
	highest := func(l runtime.Optional[priority.Levels]) runtime.Optional[int] {
		return runtime.Optional[int]{Value: l.Value.High, Present: l.Present}
	}
	d.Withdrawn, d.ForSpeech, d.ForData = profile.Withdrawn, highest(profile.Speech), highest(profile.Data)
	_, d.Fallback = h.Operator.Defaults()
}
