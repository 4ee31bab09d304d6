package behaviour

import "example.com/sdlgen/runtime"

type digits struct{}

func (digits) Note(string) {}

func (digits) Split(n int) (rest, digit int) { return n / 10, n % 10 }

func (d digits) DigitSum(n int) (sum int) {
	for digit := 0; n > 0; sum += digit {
		n, digit = d.Split(n)
	}
	return sum
}

// WorkOut calls shared procedures, as a ready-made host does.
func (d digits) WorkOut(data *UserData) {
	low, high := Swap(Factorial(data.N), Reversed(d, 21))
	data.N = 100*low + high
}

func (digits) RunAway(*UserData) { Forever() }

// WithDigits gives Checker and User their hosts.
func WithDigits(system *runtime.System) error {
	system.Bind(BindChecker(digits{}))
	system.Bind(BindUser(digits{}))
	return nil
}
