package main

import (
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const extensionDir = "editors/vscode"

func choose(choice string) []platform {
	switch choice {
	case "all":
		return platforms
	case "host":
		choice = runtime.GOOS + "/" + runtime.GOARCH
	}
	system, arch, _ := strings.Cut(choice, "/")
	if !slices.Contains(platforms, platform{system, arch}) {
		log.Fatalf("the platform is %s, but must be darwin, linux or windows, with /amd64 or /arm64", choice)
	}
	return []platform{{system, arch}}
}

// extension packages the extension with a platform's mzu in it.
func (r release) extension(p platform) error {
	server := filepath.Join(extensionDir, "server")
	check(os.RemoveAll(server))
	p.build(filepath.Join(server, p.program()))
	defer os.RemoveAll(server)
	target := strings.NewReplacer("windows", "win32", "amd64", "x64").Replace(p.system + "-" + p.arch)
	vsce := exec.Command("npx", "--no", "vsce", "package", r.version,
		"--no-update-package-json", "--skip-license", "--allow-missing-repository",
		"--target", target, "--out", filepath.Join(r.dir, "mzu-"+r.version+"-"+target+".vsix"))
	vsce.Dir, vsce.Stdout, vsce.Stderr = extensionDir, os.Stdout, os.Stderr
	return vsce.Run()
}
