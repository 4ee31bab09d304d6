package report

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"encoding/json"
	"fmt"

	"example.com/sdlgen/cmd/sdlgen/internal/trace/review"
	"example.com/sdlgen/gen/diagram"
)

var (
	//go:embed assets/report.css
	style string
	//go:embed assets/parts.js
	partsScript string
	//go:embed assets/matrix.js
	matrixScript string
	//go:embed assets/process.js
	processScript string
	//go:embed assets/counts.js
	countsScript string
	//go:embed assets/mutants.js
	mutantsScript string
	//go:embed assets/pages.js
	pagesScript string
)

// renderHTML writes one page. Its script builds each view from the data when it
// is opened, and sets users' words only as text. The policy forbids all fetching.
func renderHTML(r *review.Review) ([]byte, error) {
	// Marshal escapes < and >, so no text can close the script element.
	data, err := json.Marshal(newPageData(r))
	if err != nil {
		return nil, err
	}
	script := partsScript + matrixScript + processScript + countsScript + mutantsScript + pagesScript
	hash := sha256.Sum256([]byte(script))
	var page bytes.Buffer
	fmt.Fprintf(&page, `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-%s'">
<title>Traceability review</title>
<style>%s</style>
</head>
<body>
<header><strong>Traceability review</strong><nav aria-label="Sections"></nav></header>
<main><noscript>This report needs JavaScript. sdlgen trace --format markdown gives the matrix without.</noscript></main>
`, base64.StdEncoding.EncodeToString(hash[:]), style)
	// A picture lies in a data block, unparsed until it is shown. Its own escaping keeps it from ending the block.
	for i, p := range r.Processes {
		for _, sheet := range diagram.Sheets(p.Process, diagram.Options{Marks: survivorMarks(p)}) {
			fmt.Fprintf(&page, "<script type=\"image/svg+xml\" data-process=\"%d\" data-number=\"%d\">%s</script>\n", i, sheet.Number, sheet.SVG)
		}
	}
	for i, run := range r.Runs {
		if run.Chart != nil {
			fmt.Fprintf(&page, "<script type=\"image/svg+xml\" id=\"chart-%d\">%s</script>\n", i, run.Chart.SVG())
		}
	}
	fmt.Fprintf(&page, "<script type=\"application/json\" id=\"data\">%s</script>\n<script>%s</script>\n</body>\n</html>\n", data, script)
	return page.Bytes(), nil
}
