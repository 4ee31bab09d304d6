package daemon

import (
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"path/filepath"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/database"
)

// backupTime bounds a copy, during which the database cannot use its freed pages again.
const backupTime = time.Minute

// longestSocketPath is what every system takes.
const longestSocketPath = 100

// atSocket gives use a name for the socket beside a database. On Linux that works in a deep folder too.
func atSocket(databasePath string, use func(name string) error) error {
	path := databasePath + socketSuffix
	if len(path) <= longestSocketPath {
		return use(path)
	}
	folder, err := os.Open(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer folder.Close()
	return use(fmt.Sprintf("/proc/self/fd/%d/%s", folder.Fd(), filepath.Base(path)))
}

// offerBackups sends a copy of the database to each who connects to the socket, which only its owner can.
func (d *daemon) offerBackups() error {
	path := d.Database + socketSuffix
	if left, err := os.Lstat(path); err == nil && left.Mode().Type() == os.ModeSocket {
		os.Remove(path) // the database's lock says that its daemon is gone
	}
	var listener *net.UnixListener
	err := atSocket(d.Database, func(name string) (err error) {
		listener, err = net.ListenUnix("unix", &net.UnixAddr{Name: name})
		return err
	})
	if err != nil {
		return err
	}
	listener.SetUnlinkOnClose(false)
	d.atEnd(func() {
		listener.Close()
		os.Remove(path)
	})
	if err := os.Chmod(path, 0o600); err != nil {
		return err
	}
	go func() {
		for connection, err := listener.Accept(); err == nil; connection, err = listener.Accept() {
			connection.SetDeadline(time.Now().Add(backupTime))
			if _, err := d.db.WriteTo(connection); err != nil {
				d.log.Warn("backup failed", "error", err)
			}
			connection.Close()
		}
	}()
	return nil
}

// Backup copies a database, whether its daemon runs or not.
func Backup(from, to string) error {
	source, _ := os.Stat(from)
	if target, _ := os.Stat(to); os.SameFile(source, target) {
		return fmt.Errorf("%s is the database itself", to)
	}
	if _, err := os.Lstat(to + socketSuffix); err == nil {
		return fmt.Errorf("%s is the database of a daemon, since there is a %s", to, to+socketSuffix)
	}
	err := database.SaveBackup(to, func(w io.Writer) error {
		var connection net.Conn
		unreachable := atSocket(from, func(name string) (err error) {
			connection, err = net.Dial("unix", name)
			return err
		})
		if unreachable != nil {
			err := database.Copy(from, w)
			if errors.Is(err, database.ErrInUse) {
				return fmt.Errorf("%w, and does not answer: %w", err, unreachable)
			}
			return err
		}
		defer connection.Close()
		connection.SetDeadline(time.Now().Add(2 * backupTime))
		_, err := io.Copy(w, connection)
		return err
	})
	if err != nil {
		return fmt.Errorf("backing up %s: %w", from, err)
	}
	return nil
}
