// Dist builds mzu's release archives and their checksums, or the packages of
// the VS Code extension. Run it from the root of the repository; its arguments
// are flags for go build.
//
// It is a program, not a script, so that the archives need nothing but Go and
// the same source gives the same ones on any machine.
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

// A platform is an operating system and an architecture, as Go names them.
type platform struct{ system, arch string }

func (p platform) program() string {
	if p.system == "windows" {
		return "mzu.exe"
	}
	return "mzu"
}

var platforms = []platform{
	{"darwin", "amd64"}, {"darwin", "arm64"},
	{"linux", "amd64"}, {"linux", "arm64"},
	{"windows", "amd64"}, {"windows", "arm64"},
}

// A release is where to put the packages, and how to build what they hold.
type release struct {
	dir        string
	version    string
	buildFlags []string
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("dist: ")
	dir := flag.String("o", "dist", "write the packages into `DIR`")
	vscode := flag.String("vscode", "", "package the VS Code extension instead, for `PLATFORM`: host, all, or one such as linux/arm64")
	flag.Parse()
	r, err := newRelease(*dir, flag.Args())
	switch {
	case err != nil:
	case *vscode != "":
		err = r.extensions(*vscode)
	default:
		err = r.archives()
	}
	if err != nil {
		log.Fatal(err)
	}
}

func newRelease(dir string, buildFlags []string) (*release, error) {
	banner, err := goCommand(slices.Concat([]string{"run"}, buildFlags, []string{mainPackage, "--version"})...).Output()
	if err != nil {
		return nil, err
	}
	_, version, _ := strings.Cut(strings.TrimSpace(string(banner)), " ")
	if dir, err = filepath.Abs(dir); err != nil {
		return nil, err
	}
	return &release{dir, version, buildFlags}, os.MkdirAll(dir, 0o777)
}

func (r *release) archives() error {
	manual, err := readManual()
	if err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, p := range platforms {
		path := filepath.Join(r.dir, p.program())
		if err := r.build(p, path); err != nil {
			return err
		}
		program, err := os.ReadFile(path)
		if err := cmp.Or(err, os.Remove(path)); err != nil {
			return err
		}
		pack, extension := tarball, ".tar.gz"
		if p.system == "windows" {
			pack, extension = zipFile, ".zip"
		}
		name := "mzu-" + r.version + "-" + p.system + "-" + p.arch
		archive, err := pack(name, append([]member{{p.program(), 0o755, program}}, manual...))
		if err != nil {
			return err
		}
		if err := save(filepath.Join(r.dir, name+extension), archive); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name+extension)
	}
	return save(filepath.Join(r.dir, "SHA256SUMS"), sums.Bytes())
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

func (r *release) build(p platform, path string) error {
	cmd := goCommand(slices.Concat([]string{"build", "-o", path}, r.buildFlags, []string{mainPackage})...)
	cmd.Env = append(cmd.Env, "GOOS="+p.system, "GOARCH="+p.arch)
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("building for %s/%s: %w", p.system, p.arch, err)
	}
	return nil
}

// readManual returns the files that go with the program.
func readManual() ([]member, error) {
	var members []member
	repository := os.DirFS(".")
	for _, pattern := range []string{"README.md", "LICENSE*", "docs/*.*", "docs/*/*.*", "examples/*.?zn", "web/examples/*.?zn"} {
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
