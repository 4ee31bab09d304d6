package kinds

import (
	"errors"
	"strings"

	"example.com/sdlgen/runtime"
)

type Point struct{ X, Y int }

type Tag struct{ word string }

func (t Tag) MarshalText() ([]byte, error) { return []byte("#" + t.word), nil }

func (t *Tag) UnmarshalText(text []byte) error {
	if string(text) == "panic" {
		panic("in a parser")
	}
	word, ok := strings.CutPrefix(string(text), "#")
	if t.word = word; !ok {
		return errors.New("a tag starts with #")
	}
	return nil
}

type Prices struct{ Each float64 }

func (Prices) WriteItDown(data *ShopData, item string) { data.Note = "one " + item }

func (Prices) InStock(*ShopData) bool { return true }

func (p Prices) PriceOf(_ string, stock int) (float64, int) { return p.Each, stock - 1 }

func WithPrices(system *runtime.System, prices Prices) error {
	if prices.Each < 0 {
		return errors.New("a price is not negative")
	}
	system.Bind(BindShop(prices))
	return nil
}

// NoSetup has the form of one but for its first parameter.
func NoSetup(string) error { return nil }
