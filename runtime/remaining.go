package runtime

import "time"

// TimerLeft gives the time until a timer expires, or 0 if it is not running.
func TimerLeft[T comparable](c *Core, expiry T) time.Duration {
	if t := c.Instance().findTimer(expiry); t != nil && t.place >= 0 {
		return max(c.set.system.timers[t.place].deadline-c.Now(), 0)
	}
	return 0
}
