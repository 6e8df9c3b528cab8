package replace

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"golang.org/x/sys/windows"
)

// LockFolder creates an object that is named after the folder, since a folder
// itself cannot be locked. The object lasts for as long as it is open.
func LockFolder(dir string) (release func(), err error) {
	name := fmt.Sprintf(`Global\mzu-%x`, sha256.Sum256([]byte(strings.ToLower(dir))))
	object, err := windows.CreateMutex(nil, false, windows.StringToUTF16Ptr(name))
	switch err {
	case windows.ERROR_ALREADY_EXISTS:
		windows.CloseHandle(object)
		return nil, errBusy
	case windows.ERROR_ACCESS_DENIED: // it is another user's
		return nil, errBusy
	}
	return func() { windows.CloseHandle(object) }, err
}
