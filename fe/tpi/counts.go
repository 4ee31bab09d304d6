package tpi

import (
	"errors"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// The lengths and counts that no row of a table holds.

func (p *ActivateAck) maskLength() (int, error)          { return usersNamed(p.Range, p.Parties) }
func (p *DefineAck) maskLength() (int, error)            { return usersNamed(p.Range, p.Parties) }
func (p *InterrogateAck) maskLength() (int, error)       { return usersNamed(p.Range, p.Parties) }
func (p *InterrogateByNameAck) maskLength() (int, error) { return len(p.Names), nil }

func (p *InterrogateAck) nameCount() (int, error)        { return usersAnswered(p.Mask, p.maskLength) }
func (p *InterrogateByNameAck) partyCount() (int, error) { return usersAnswered(p.Mask, p.maskLength) }

// ref: SS 8.3.2
func usersNamed(isRange bool, parties []ss.Party) (int, error) {
	if !isRange {
		return len(parties), nil
	}
	if len(parties) == 2 {
		first, hasFirst := parties[0].Identity()
		last, hasLast := parties[1].Identity()
		if hasFirst && hasLast {
			return ss.RangeSize(first, last)
		}
	}
	return 0, errors.New("the bounds of the range are not two identities")
}

func usersAnswered(mask runtime.Optional[ss.Mask], named func() (int, error)) (int, error) {
	if mask.Present {
		return mask.Value.Count(), nil
	}
	return named()
}
