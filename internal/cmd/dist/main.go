// Dist builds mzu's release archives and their checksums. Run it from the
// root of the repository; its arguments are flags for go build.
//
// It is a program, not a script, so that a release needs nothing but Go and
// the same source gives the same archives on any machine.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

const mainPackage = "./cmd/mzu"

// A member is a file in an archive.
type member struct {
	name    string
	mode    fs.FileMode
	content []byte
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("dist: ")
	dir := flag.String("o", "dist", "write the archives into `DIR`")
	flag.Parse()
	if err := release(*dir, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func release(dir string, buildFlags []string) error {
	banner, err := goCommand("run", mainPackage, "--version").Output()
	if err != nil {
		return err
	}
	product := strings.Join(strings.Fields(string(banner)), "-")
	manual, err := readManual()
	if err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, system := range []string{"darwin", "linux", "windows"} {
		for _, arch := range []string{"amd64", "arm64"} {
			program, err := build(dir, system, arch, buildFlags)
			if err != nil {
				return err
			}
			pack, extension := tarball, ".tar.gz"
			if system == "windows" {
				pack, extension = zipFile, ".zip"
			}
			name := product + "-" + system + "-" + arch
			archive, err := pack(name, append([]member{program}, manual...))
			if err != nil {
				return err
			}
			if err := save(filepath.Join(dir, name+extension), archive); err != nil {
				return err
			}
			fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name+extension)
		}
	}
	return save(filepath.Join(dir, "SHA256SUMS"), sums.Bytes())
}

func save(name string, content []byte) error {
	fmt.Println(name)
	return os.WriteFile(name, content, 0o666)
}

func goCommand(args ...string) *exec.Cmd {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return cmd
}

// build compiles mzu for a platform, using dir for the time being.
func build(dir, system, arch string, flags []string) (member, error) {
	name := "mzu"
	if system == "windows" {
		name += ".exe"
	}
	path := filepath.Join(dir, name)
	cmd := goCommand(slices.Concat([]string{"build", "-o", path}, flags, []string{mainPackage})...)
	cmd.Env = append(cmd.Env, "GOOS="+system, "GOARCH="+arch)
	if err := cmd.Run(); err != nil {
		return member{}, fmt.Errorf("building for %s/%s: %w", system, arch, err)
	}
	defer os.Remove(path)
	content, err := os.ReadFile(path)
	return member{name, 0o755, content}, err
}

// readManual returns the files that go with the program.
func readManual() ([]member, error) {
	var members []member
	repository := os.DirFS(".")
	for _, pattern := range []string{"README.md", "LICENSE*", "docs/*.*", "docs/*/*.*", "examples/*.?zn"} {
		names, err := fs.Glob(repository, pattern)
		if err != nil {
			return nil, err
		}
		for _, name := range names {
			content, err := fs.ReadFile(repository, name)
			if err != nil {
				return nil, err
			}
			members = append(members, member{name, 0o644, content})
		}
	}
	return members, nil
}

// timestamp is the time of every member, so that archives are reproducible.
func timestamp() time.Time { return time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC) }

func tarball(folder string, members []member) ([]byte, error) {
	var archive bytes.Buffer
	compressor := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressor)
	for _, m := range members {
		header := &tar.Header{Name: folder + "/" + m.name, Mode: int64(m.mode), Size: int64(len(m.content)), ModTime: timestamp()}
		if err := w.WriteHeader(header); err != nil {
			return nil, err
		}
		if _, err := w.Write(m.content); err != nil {
			return nil, err
		}
	}
	err := cmp.Or(w.Close(), compressor.Close())
	return archive.Bytes(), err
}

func zipFile(folder string, members []member) ([]byte, error) {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, m := range members {
		header := &zip.FileHeader{Name: folder + "/" + m.name, Method: zip.Deflate, Modified: timestamp()}
		header.SetMode(m.mode)
		f, err := w.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := f.Write(m.content); err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return archive.Bytes(), err
}
