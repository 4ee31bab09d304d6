package priority

import "example.com/sdlgen/fe/ss"

// Loader is the part of a Store that call control needs.
type Loader interface {
	Load(id ss.Identity) (Profile, error)
}
