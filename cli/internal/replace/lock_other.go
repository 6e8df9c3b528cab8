//go:build !unix && !windows

package replace

import "errors"

func lockFolder(string) (release func(), err error) { return nil, errors.ErrUnsupported }
