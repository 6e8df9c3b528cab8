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

// A release is where to put the packages, and the version that they hold.
type release struct{ dir, version string }

func main() {
	log.SetFlags(0)
	log.SetPrefix("dist: ")
	dir := flag.String("o", "dist", "write the packages into `DIR`")
	vscode := flag.String("vscode", "", "package the VS Code extension instead, for `PLATFORM`: host, all, or one such as linux/arm64")
	flag.Parse()
	banner := must(goCommand("run", mainPackage, "--version").Output())
	_, version, _ := strings.Cut(strings.TrimSpace(string(banner)), " ")
	r := release{must(filepath.Abs(*dir)), version}
	check(os.MkdirAll(r.dir, 0o777))
	if *vscode == "" {
		r.archives()
		return
	}
	for _, p := range choose(*vscode) {
		check(r.extension(p))
	}
}

// check ends the program at an error, as there is no use in half a release.
func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func (r release) archives() {
	manual := readManual()
	var sums []byte
	for _, p := range platforms {
		path := filepath.Join(r.dir, p.program())
		p.build(path)
		program := member{p.program(), 0o755, must(os.ReadFile(path))}
		check(os.Remove(path))
		pack, extension := tarball, ".tar.gz"
		if p.system == "windows" {
			pack, extension = zipFile, ".zip"
		}
		name := "mzu-" + r.version + "-" + p.system + "-" + p.arch
		archive := pack(name, append([]member{program}, manual...))
		r.save(name+extension, archive)
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(archive), name+extension)
	}
	r.save("SHA256SUMS", sums)
}

func (r release) save(name string, content []byte) {
	fmt.Println(filepath.Join(r.dir, name))
	check(os.WriteFile(filepath.Join(r.dir, name), content, 0o666))
}

// goCommand puts this program's arguments, which are build flags, before args.
func goCommand(verb string, args ...string) *exec.Cmd {
	cmd := exec.Command("go", slices.Concat([]string{verb}, flag.Args(), args)...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return cmd
}

func (p platform) build(path string) {
	cmd := goCommand("build", "-o", path, mainPackage)
	cmd.Env = append(cmd.Env, "GOOS="+p.system, "GOARCH="+p.arch)
	if err := cmd.Run(); err != nil {
		log.Fatalf("building for %s/%s: %v", p.system, p.arch, err)
	}
}

// readManual returns the files that go with the program.
func readManual() (members []member) {
	for _, pattern := range []string{"README.md", "LICENSE*", "docs/*.*", "docs/*/*.*", "examples/*.?zn", "web/examples/*.?zn"} {
		for _, name := range must(fs.Glob(os.DirFS("."), pattern)) {
			members = append(members, member{name, 0o644, must(os.ReadFile(name))})
		}
	}
	return members
}

// timestamp is the time of every member, so that archives are reproducible.
var timestamp = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

func tarball(folder string, members []member) []byte {
	var archive bytes.Buffer
	compressor := gzip.NewWriter(&archive)
	w := tar.NewWriter(compressor)
	for _, m := range members {
		header := &tar.Header{Name: folder + "/" + m.name, Mode: int64(m.mode), Size: int64(len(m.content)), ModTime: timestamp}
		check(w.WriteHeader(header))
		must(w.Write(m.content))
	}
	check(cmp.Or(w.Close(), compressor.Close()))
	return archive.Bytes()
}

func zipFile(folder string, members []member) []byte {
	var archive bytes.Buffer
	w := zip.NewWriter(&archive)
	for _, m := range members {
		header := &zip.FileHeader{Name: folder + "/" + m.name, Method: zip.Deflate, Modified: timestamp}
		header.SetMode(m.mode)
		must(must(w.CreateHeader(header)).Write(m.content))
	}
	check(w.Close())
	return archive.Bytes()
}
