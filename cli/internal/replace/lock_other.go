//go:build !unix && !windows

package replace

import "errors"

// LockFolder fails, as there are no locks here.
func LockFolder(string) (release func(), err error) { return nil, errors.ErrUnsupported }
