package lsp

import (
	"cmp"
	"net/url"
	"path/filepath"
	"runtime"
	"strings"

	"mzu/internal/lang/source"
)

const onWindows = runtime.GOOS == "windows"

// pathOf returns the file that a URI names, if it names one.
func pathOf(uri string) (path string, ok bool) {
	path, ok = slashedPath(uri, onWindows)
	return filepath.FromSlash(path), ok
}

// slashedPath is more lenient than url.Parse, as clients differ in what they escape.
func slashedPath(uri string, windows bool) (path string, ok bool) {
	scheme, path, _ := strings.Cut(uri, ":")
	if !strings.EqualFold(scheme, "file") || !strings.HasPrefix(path, "/") {
		return "", false
	}
	if unescaped, err := url.PathUnescape(path); err == nil {
		path = unescaped
	}
	if rest, hasHost := strings.CutPrefix(path, "//"); hasHost {
		host, local, _ := strings.Cut(rest, "/")
		switch {
		case host == "" || strings.EqualFold(host, "localhost"):
			path = "/" + local
		case hasDrive(host):
			path = "/" + rest
		}
	}
	if windows && hasDrive(path[1:]) {
		path = path[1:]
	}
	return path, true
}

func hasDrive(path string) bool { return len(path) >= 2 && path[1] == ':' }

// uriOf names a file that the client has not named itself.
func uriOf(path string) string {
	abs, _ := filepath.Abs(path)
	return slashedURI(filepath.ToSlash(cmp.Or(abs, path)))
}

func slashedURI(path string) string {
	u := url.URL{Scheme: "file", Path: path}
	if share, ok := strings.CutPrefix(path, "//"); ok {
		u.Host, u.Path, _ = strings.Cut(share, "/")
	}
	u.Path = "/" + strings.TrimPrefix(u.Path, "/")
	return u.String()
}

// A fileID names a file in one way, however it is reached.
type fileID string

func identify(path string) fileID {
	if onWindows {
		return fileID(strings.ToLower(source.RealPath(path)))
	}
	return fileID(source.RealPath(path))
}
