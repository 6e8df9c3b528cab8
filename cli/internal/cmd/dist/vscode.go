package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const extensionDir = "editors/vscode"

// extensions packages the extension once for each chosen platform, with that platform's mzu in it.
func (r *release) extensions(choice string) error {
	chosen, err := choose(choice)
	if err != nil {
		return err
	}
	for _, p := range chosen {
		if err := r.extension(p); err != nil {
			return err
		}
	}
	return nil
}

func choose(choice string) ([]platform, error) {
	switch choice {
	case "all":
		return platforms, nil
	case "host":
		choice = runtime.GOOS + "/" + runtime.GOARCH
	}
	system, arch, _ := strings.Cut(choice, "/")
	if p := (platform{system, arch}); slices.Contains(platforms, p) {
		return []platform{p}, nil
	}
	return nil, fmt.Errorf("the platform is %s, but must be darwin, linux or windows, with /amd64 or /arm64", choice)
}

func (r *release) extension(p platform) error {
	server := filepath.Join(extensionDir, "server")
	defer os.RemoveAll(server)
	if err := cmp.Or(os.RemoveAll(server), r.build(p, filepath.Join(server, p.program()))); err != nil {
		return err
	}
	target := strings.NewReplacer("windows", "win32", "amd64", "x64").Replace(p.system + "-" + p.arch)
	vsce := exec.Command("npx", "--no", "vsce", "package", r.version,
		"--no-update-package-json", "--skip-license", "--allow-missing-repository",
		"--target", target, "--out", filepath.Join(r.dir, "mzu-"+r.version+"-"+target+".vsix"))
	vsce.Dir, vsce.Stdout, vsce.Stderr = extensionDir, os.Stdout, os.Stderr
	return vsce.Run()
}
