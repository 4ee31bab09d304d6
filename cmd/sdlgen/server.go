package main

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"example.com/sdlgen/cmd/sdlgen/internal/gomod"
	"example.com/sdlgen/cmd/sdlgen/internal/project"
	"example.com/sdlgen/cmd/sdlgen/internal/runner"
	"example.com/sdlgen/gen/proto"
	"example.com/sdlgen/sdl"
)

var serverCommand = &command{
	name:    "server",
	args:    "[-o DIR] [--proto-only] [--check] PATH",
	summary: "build a program that runs a package for clients in other languages",
	help: `
Server writes two files for the package that PATH names: NAME.proto, which has
its signals and types and those of the packages that it uses, and the program
NAME-server, which speaks gRPC and JSON over HTTP.

A client opens a session, creates instances, sends signals or encoded PDUs, reads
outputs, states and trace events, and takes snapshots. It chooses the package's
Go hosts by a setup function, or answers the tasks and decisions itself.

The program listens on loopback or a Unix socket, and beyond that only with TLS
and credentials. Type "NAME-server -h" for its flags.

A field's number comes from its name, so editing the model moves no other. The
build leaves your go.mod alone, and follows GOOS and GOARCH.

Examples:
  sdlgen server -o out caller && out/caller-server --listen unix:/tmp/caller.sock
  sdlgen server --check -o api caller`,
	define: func(flags *flag.FlagSet) action {
		dir := flags.String("o", ".", "write the files in this `dir`")
		protoOnly := flags.Bool("proto-only", false, "write the .proto file, and build nothing")
		check := flags.Bool("check", false, "write nothing, and fail if the .proto file is stale or missing")
		return func(c *console, paths []string) error {
			p, err := c.open(paths, project.Models)
			if err != nil {
				return err
			}
			if len(p.Packages) != 1 {
				return usageError(fmt.Sprintf("a server is of one package, with those that it uses, and the paths name %d", len(p.Packages)))
			}
			schema, err := proto.New(p.Packages[0])
			if err != nil {
				return err
			}
			file := filepath.Join(*dir, schema.FileName())
			old, err := os.ReadFile(file)
			switch {
			case err != nil && (*check || !errors.Is(err, fs.ErrNotExist)):
				return err
			case err == nil && !bytes.HasPrefix(old, []byte(strings.TrimSpace(proto.Header))):
				return fmt.Errorf("sdlgen did not write %s; move it, or name another folder with -o", file)
			case *check:
				diff := udiff.Unified(file, file, strings.ReplaceAll(string(old), "\r\n", "\n"), string(schema.Proto()))
				if fmt.Fprint(c.stdout, diff); diff != "" {
					return fmt.Errorf("%s is stale", file)
				}
				return nil
			case !*protoOnly:
				if err := buildServer(c, p, schema, strings.TrimSuffix(file, ".proto")+"-server"); err != nil {
					return err
				}
			}
			if err := c.write(file, schema.Proto()); err != nil {
				return err
			}
			fmt.Fprintln(c.stderr, "wrote", file)
			return nil
		}
	},
}

func buildServer(c *console, p *project.Project, schema *proto.Schema, program string) error {
	pkg := p.Packages[0]
	module, err := gomod.Find(pkg.Dir)
	if err != nil {
		return err
	}
	glue, err := schema.Go(project.SetupNames)
	if err != nil {
		return err
	}
	builder, err := runner.NewBuilder(c.ctx, p, module, proto.Library, []*sdl.Package{pkg})
	if err != nil {
		return err
	}
	defer builder.Close()
	built, err := builder.Build(c.ctx, runner.Source{Library: proto.Library, Func: "Main", Type: "Model", ForTarget: true,
		Parts: []runner.Part{{Package: pkg, Value: "server.Model(model." + proto.Function + "())", Files: map[string][]byte{"sdlgen_server.go": glue}}}})
	if err != nil {
		return err
	}
	content, err := os.ReadFile(built)
	if err != nil {
		return err
	}
	if bytes.HasPrefix(content, []byte("MZ")) { // a program for Windows
		program += ".exe"
	}
	if err := c.write(program, content); err != nil {
		return err
	}
	fmt.Fprintln(c.stderr, "wrote", program)
	return os.Chmod(program, 0o755)
}
