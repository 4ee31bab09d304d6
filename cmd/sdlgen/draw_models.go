package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/gen/diagram"
	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/sdl"
)

// models draws the processes and systems that the paths and flags name.
func (d *drawing) models(c *console, paths []string, format string) ([]picture, error) {
	p, err := c.open(paths, project.Models)
	if err != nil {
		return nil, err
	}
	var processes, functions, systems []picture
	var knownProcesses, knownSystems []string
	named := false
	wantsSystems := format == "svg" && d.process == "" && len(d.Refs) == 0
	for _, pkg := range p.Packages {
		matches := func(wanted, name string) bool {
			return wanted == "" || names.Equal(wanted, name) || names.Equal(wanted, pkg.Name+"."+name)
		}
		for _, file := range namedFiles(pkg, paths) {
			for _, process := range file.Units() {
				name := pkg.Name + "." + process.Name
				knownProcesses = append(knownProcesses, name)
				switch {
				case d.system != "" || !matches(d.process, process.Name):
				case process.Function == nil:
					named, processes = true, append(processes, d.drawProcess(name, process, format)...)
				case format == "svg" || d.process != "":
					named, functions = true, append(functions, d.drawProcess(name, process, format)...)
				}
			}
			for _, system := range file.Systems {
				name := pkg.Name + "." + system.Name
				knownSystems = append(knownSystems, name)
				if wantsSystems && matches(d.system, system.Name) {
					systems = append(systems, d.drawSystem(name+".system", system)...)
				}
			}
		}
	}
	switch {
	case d.system != "" && len(knownSystems) == 0:
		return nil, fmt.Errorf("there is no system in %s", strings.Join(paths, ", "))
	case d.system != "" && len(systems) == 0:
		return nil, fmt.Errorf("no system is named %q; there are: %s", d.system, strings.Join(knownSystems, ", "))
	case len(processes) == 0 && len(functions)+len(systems) > 0:
		return append(functions, systems...), nil
	case len(knownProcesses) == 0:
		return nil, fmt.Errorf("there is no process in %s", strings.Join(paths, ", "))
	case !named:
		return nil, fmt.Errorf("no process is named %q; there are: %s", d.process, strings.Join(knownProcesses, ", "))
	case len(processes) == 0:
		return nil, fmt.Errorf("no start, state or connector cites %s", strings.Join(d.Refs, " or "))
	case len(processes) == 1 && !d.sheets && !d.namesFolder():
		// The only process goes to the file or to standard output, whatever else there is.
		return processes, nil
	}
	return slices.Concat(processes, functions, systems), nil
}

func (d *drawing) drawProcess(name string, process *sdl.Process, format string) []picture {
	switch {
	case !d.Shows(process):
		return nil
	case d.sheets:
		return pages(name, diagram.Sheets(process, d.Options))
	case format == "mermaid":
		return []picture{{name: name, content: diagram.Mermaid(process)}}
	case format == "dot":
		return []picture{{name: name, content: diagram.DOT(process)}}
	}
	return []picture{{name: name, content: diagram.SVG(process, d.Options)}}
}

func (d *drawing) drawSystem(name string, system *sdl.System) []picture {
	if d.sheets {
		return pages(name, diagram.SystemSheets(system, d.Options))
	}
	return []picture{{name: name, content: diagram.SystemSVG(system, d.Options)}}
}

// pages names sheets so that their files sort in the order of reading.
func pages(name string, sheets []diagram.Sheet) (pictures []picture) {
	digits := max(2, len(fmt.Sprint(sheets[len(sheets)-1].Number)))
	for i, sheet := range sheets {
		page := fmt.Sprintf("%0*d", digits, sheet.Number)
		switch {
		case sheet.Number > 0:
		case sheets[1].Number > 0 && i == 0:
			page += "-index"
		default:
			page += fmt.Sprintf("-index-%02d", i+1)
		}
		pictures = append(pictures, picture{name, sheet.SVG, page})
	}
	return pictures
}

var pageEnding = regexp.MustCompile(`\.\d{2,}(-index(-\d+)?)?\.svg$`)

// warnOfOldSheets names the files of an earlier, longer drawing, which a reader would take for part of this one.
func warnOfOldSheets(c *console, written []string) {
	if len(written) == 0 {
		return
	}
	fresh, stems := map[string]bool{}, map[string]bool{}
	for _, path := range written {
		name := filepath.Base(path)
		fresh[name], stems[pageEnding.ReplaceAllString(name, "")] = true, true
	}
	folder := filepath.Dir(written[0])
	entries, _ := os.ReadDir(folder) // the sheets are written, and this is only advice
	for _, entry := range entries {
		if name := entry.Name(); !fresh[name] && pageEnding.MatchString(name) && stems[pageEnding.ReplaceAllString(name, "")] {
			fmt.Fprintf(c.stderr, "sdlgen: warning: %s is left from an earlier drawing, and is no part of this one\n", filepath.Join(folder, name))
		}
	}
}
