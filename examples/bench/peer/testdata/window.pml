/* Go-back-N with a window of SIZE. With FAULT the modulus is one too small. */
#define MODULUS (SIZE + 1 - FAULT)
#define RETRY 255
#define ACKED ((next + 2 * MODULUS - oldest) % MODULUS)

chan sender = [2 * SIZE] of { byte };
chan receiver = [2 * SIZE] of { byte, byte };
byte oldest, sent, due;
bool timing;
hidden byte next, number, message;

inline stop_timer() {
	timing = false;
	if
	:: sender??[RETRY] -> sender??RETRY
	:: else
	fi
}

inline count_frame() {
	sent++;
	stop_timer();
	timing = true
}

inline take_frame() {
	receiver?number, message;
	if
	:: number == due % MODULUS -> assert(message == due); due = (due + 1) % (2 * MODULUS)
	:: else
	fi
}

active proctype Sender() {
	do
	:: d_step { sent < SIZE -> receiver!(oldest + sent) % MODULUS, (oldest + sent) % (2 * MODULUS); count_frame() }
	:: d_step { sent < SIZE -> count_frame() }
	:: d_step { timing && len(sender) == 0 && len(receiver) == 0 -> timing = false; sender!RETRY }
	:: d_step {
		sender?next;
		if
		:: next == RETRY -> sent = 0
		:: next != RETRY && ACKED <= sent -> sent = sent - ACKED; oldest = (oldest + ACKED) % (2 * MODULUS)
		:: else
		fi;
		if
		:: sent == 0 -> stop_timer()
		:: else
		fi
	}
	od
}

active proctype Receiver() {
	do
	:: d_step { take_frame(); sender!due % MODULUS }
	:: d_step { take_frame() }
	od
}
