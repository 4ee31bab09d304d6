package network

import "example.com/sdlgen/runtime"

// StoreFields implements runtime.Storable for every host that embeds the site.
// What the Config gave is not stored: a snapshot is restored on a deployment that has its own.
func (s *site) StoreFields(f *runtime.Fields) {
	runtime.Field(f, "controls", &s.controls)
	runtime.Field(f, "references", &s.references)
	runtime.Field(f, "contenders", &s.contenders)
	runtime.Field(f, "departed", &s.departed)
	runtime.Field(f, "to lose", &s.toLose)
	runtime.Unstored(f, &s.frames)
	f.Part("register", s.register)
	f.Part("exchange", s.Exchange)
	f.Part("pc", s.config.PCStore)
	f.Part("ppc", s.config.PPCStore)
	f.Part("tpi", s.tpi)
}

// StoreFields implements runtime.Storable for the sake of a radio whose SwMI runs elsewhere.
func (h modemHost) StoreFields(f *runtime.Fields) { runtime.Unstored(f, &h.site.frames) }
