package syntax

import "strings"

var reserved = map[string]bool{}

func init() {
	const keywords = `abstract active adding aggregation all alternative and any as association atleast axioms block break call channel
		choice comment composition connect connection constant constants continue create dcl decision default else endalternative
		endblock endchannel endconnection enddecision endfor endgenerator endinterface endmacro endmethod endnewtype endobject
		endoperator endpackage endprocedure endprocess endrefinement endselect endservice endstate endsubstructure endsyntype
		endsystem endtype endvalue env error exception export exported external fi finalized for fpar from gate generator handle if import
		imported in inherits inout input interface join literal literals loop macro macrodefinition macroid map method methods mod monitor
		nameclass newtype nextstate nodelay noequality none not now object offspring onexception operator operators optional or
		ordering out output package parent priority private procedure process protected provided public raise redefined
		referenced refinement rem remote renames reset return returns revealed reverse save select self sender service set signal
		signallist signalroute signalset size spelling start state stop struct substructure synonym syntype system task then
		this timer to try type unhandled use value via view viewed virtual with xor`
	const predefined = `boolean integer natural real charstring ia5string character duration time pid octet octet_string octetstring
		bit bit_string bitstring array string true false null absent emptystring addressee copy entry exit
		abs address and_not append atan bits bytes ceil cos exist exp float floor get int int64 keys length log max min mkstring num
		power present range remaining remove round shift_left shift_right sin some sqrt substring tan text trunc which`
	for _, word := range strings.Fields(keywords + " " + predefined) {
		reserved[word] = true
	}
}

// Reserved reports whether some edition or dialect of SDL has a meaning for a word.
func Reserved(word string) bool { return reserved[strings.ToLower(word)] }
