package report

import (
	"bytes"
	"encoding/csv"
	"strconv"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/finding"
	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
)

func renderCSV(r *review.Review) ([]byte, error) {
	records := [][]string{{"clause", "obligation", "level", "summary", "status", "reason", "see", "implemented by", "verified by", "errata"}}
	if r.Mutation != nil {
		records[0] = append(records[0], "mutants", "noticed", "asserted by")
	}
	join := func(texts []string) string { return strings.Join(texts, "; ") }
	for _, s := range r.Standards {
		for _, row := range s.Rows {
			record := []string{
				row.Entry, row.Obligation, row.Level, row.Summary, string(row.Strongest()), row.Reason, join(citations(row.See)),
				join(each(row.Parts, (*review.Part).Label)), join(each(row.Verifiers, runName)), join(each(row.Errata, erratumName)),
			}
			if noticed := row.Noticed(); r.Mutation != nil {
				record = append(record, strconv.Itoa(len(row.Notices)), strconv.Itoa(len(noticed)), few(each(noticed, noticeText)))
			}
			records = append(records, each(record, spreadsheetText))
		}
	}
	var out bytes.Buffer
	err := csv.NewWriter(&out).WriteAll(records)
	return out.Bytes(), err
}

// spreadsheetText keeps a spreadsheet from taking a cell for a formula.
func spreadsheetText(cell string) string {
	cell = finding.Printable(cell)
	if trimmed := strings.TrimSpace(cell); trimmed != "" && strings.ContainsRune("=+-@", rune(trimmed[0])) {
		return "'" + cell
	}
	return cell
}
