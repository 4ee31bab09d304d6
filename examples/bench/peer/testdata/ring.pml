/* Chang and Roberts's election among ten nodes. With FAULT two have the highest id. */
#define NODES 10
#define ID (FAULT && _pid == 5 -> NODES : NODES - _pid)

/* Spin's reduction works on single statements, and a search without it is faster on whole transitions. */
#if REDUCED
#define atomic
#endif

mtype = { Vote, Elected };
chan port[NODES] = [NODES + 1] of { mtype, byte };
byte leaders;

active [NODES] proctype Node() {
	byte id;
	chan in = port[_pid];
	chan out = port[(_pid + 1) % NODES];
	xr in;
	xs out;

	if
	:: out!Vote, ID
	:: atomic { in?Vote, id; out!Vote, (id > ID -> id : ID); id = 0 }
	fi;
	do
	:: atomic {
		in?Vote, id;
		if
		:: id > ID -> out!Vote, id; id = 0
		:: id == ID -> out!Elected, ID; id = 0; leaders++; assert(leaders == 1); goto lead
		:: else -> id = 0
		fi
	}
	:: atomic { in?Elected, id; out!Elected, id; goto end }
	od;
lead:
	in?Elected, id;
end:
	false
}
