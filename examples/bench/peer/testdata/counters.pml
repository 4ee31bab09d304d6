/* Three counters modulo SIZE. With FAULT they may not all be at 5. */
byte n[3];

active [3] proctype Counter() {
	do
	:: d_step {
		n[_pid] = (n[_pid] + 1) % SIZE;
#if FAULT
		assert(n[0] != 5 || n[1] != 5 || n[2] != 5)
#endif
	}
	od
}
