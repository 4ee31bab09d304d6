package scenariofile

import (
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
)

const mostVariants = 10_000

// variants gives a value once for each way of picking from the {one_of: ...} in it.
func variants(node *yamlfile.Node) []*yamlfile.Node {
	if set := node.Get("one_of"); set != nil && len(node.Pairs) == 1 {
		return membersOf(set)
	}
	all := []*yamlfile.Node{node}
	vary := func(part *yamlfile.Node, put func(whole, part *yamlfile.Node)) {
		parts := variants(part)
		if len(parts) == 1 && parts[0] == part {
			return
		}
		if len(all)*len(parts) > mostVariants {
			node.Errorf("one_of gives more than the limit of %d combinations", mostVariants)
			return
		}
		var more []*yamlfile.Node
		for _, whole := range all {
			for _, part := range parts {
				varied := *whole
				varied.Items, varied.Pairs = slices.Clone(whole.Items), slices.Clone(whole.Pairs)
				put(&varied, part)
				more = append(more, &varied)
			}
		}
		all = more
	}
	for n, item := range node.Items {
		vary(item, func(whole, part *yamlfile.Node) { whole.Items[n] = part })
	}
	for n, pair := range node.Pairs {
		vary(pair.Value, func(whole, part *yamlfile.Node) { whole.Pairs[n].Value = part })
	}
	return all
}

// membersOf reads a list of values, in which 1..5 stands for five.
func membersOf(set *yamlfile.Node) (members []*yamlfile.Node) {
	for _, item := range set.List() {
		lowText, highText, _ := strings.Cut(item.Text, "..")
		low, lowErr := yamlfile.ParseInt(lowText)
		high, highErr := yamlfile.ParseInt(highText)
		if item.Quoted || lowErr != nil || highErr != nil {
			members = append(members, variants(item)...)
		} else {
			for n := uint64(0); low <= high && n <= uint64(high-low) && len(members) <= mostVariants; n++ {
				number := *item
				number.Text = strconv.FormatInt(low+int64(n), 10)
				members = append(members, &number)
			}
		}
		if len(members) > mostVariants {
			set.Errorf("one_of gives more than the limit of %d combinations", mostVariants)
			return members[:1]
		}
	}
	if members == nil {
		set.Errorf("one_of needs a value")
	}
	return members
}
