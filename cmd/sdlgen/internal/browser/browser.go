// Package browser drives a headless Chromium, for the tests of the report and the
// pictures in the docs. It speaks the few DevTools commands that they need over a
// pipe: a driver library would take longer to compile than all the tests to run.
package browser

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// patience is how long one step may take. It only ends a run that has gone wrong.
const patience = time.Minute

// Find gives the browser named by $SDLGEN_BROWSER or found on PATH, or "".
func Find() string {
	for _, name := range []string{os.Getenv("SDLGEN_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		// Windows cannot hand the pipe to a child.
		if path, err := exec.LookPath(name); err == nil && runtime.GOOS != "windows" {
			return path
		}
	}
	return ""
}

// Page is the one tab of a browser.
type Page struct {
	command           *exec.Cmd
	profile           string
	commands, replies *os.File
	reader            *bufio.Reader
	session           string
	sent              int
	trouble           []string
}

type object = map[string]any

// Start opens an empty page of the given size.
func Start(width, height int) (*Page, error) {
	profile, err := os.MkdirTemp("", "sdlgen-browser-")
	if err != nil {
		return nil, err
	}
	p := &Page{profile: profile}
	if err := p.launch(); err != nil {
		return nil, errors.Join(err, os.RemoveAll(profile))
	}
	var target struct{ TargetID, SessionID string }
	err = p.call("Target.createTarget", object{"url": "about:blank"}, &target)
	if err == nil {
		err = p.call("Target.attachToTarget", object{"targetId": target.TargetID, "flatten": true}, &target)
	}
	if p.session = target.SessionID; err == nil {
		err = errors.Join(p.call("Runtime.enable", nil, nil), p.call("Page.enable", nil, nil), p.call("Network.enable", nil, nil), p.call("Log.enable", nil, nil),
			p.call("Emulation.setDeviceMetricsOverride", object{"width": width, "height": height, "deviceScaleFactor": 1, "mobile": false}, nil))
	}
	if err != nil {
		p.Close()
		return nil, err
	}
	return p, nil
}

func (p *Page) launch() error {
	flags := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
		"--disable-component-update", "--disable-sync", "--remote-debugging-pipe", "--user-data-dir=" + p.profile,
		"--host-resolver-rules=MAP * ~NOTFOUND",
	}
	if os.Geteuid() == 0 {
		flags = append(flags, "--no-sandbox") // Chromium does not start as root without it
	}
	in, commands, err := os.Pipe()
	if err != nil {
		return err
	}
	defer in.Close()
	replies, out, err := os.Pipe()
	if err != nil {
		return errors.Join(err, commands.Close())
	}
	defer out.Close()
	p.command, p.commands, p.replies, p.reader = exec.Command(Find(), flags...), commands, replies, bufio.NewReader(replies)
	p.command.ExtraFiles = []*os.File{in, out}
	if err := p.command.Start(); err != nil {
		return errors.Join(fmt.Errorf("starting Chromium: %w", err), commands.Close(), replies.Close())
	}
	return nil
}

// Close ends the browser, which leaves when its pipe is closed.
func (p *Page) Close() {
	p.commands.Close()
	p.replies.Close()
	overdue := time.AfterFunc(10*time.Second, func() { p.command.Process.Kill() })
	p.command.Wait()
	overdue.Stop()
	os.RemoveAll(p.profile)
}

func (p *Page) call(method string, params object, result any) error {
	p.sent++
	request, err := json.Marshal(struct {
		ID      int    `json:"id"`
		Session string `json:"sessionId,omitempty"`
		Method  string `json:"method"`
		Params  object `json:"params,omitempty"`
	}{p.sent, p.session, method, params})
	if err == nil {
		_, err = p.commands.Write(append(request, 0))
	}
	if err = errors.Join(err, p.replies.SetReadDeadline(time.Now().Add(patience))); err != nil {
		return err
	}
	for {
		text, err := p.reader.ReadBytes(0)
		var reply struct {
			ID                    int
			Method                string
			Params, Result, Error json.RawMessage
		}
		if err == nil {
			err = json.Unmarshal(text[:len(text)-1], &reply)
		}
		switch {
		case err != nil:
			return fmt.Errorf("%s: %w; trouble so far: %q", method, err, p.trouble)
		case reply.ID != p.sent:
			p.note(reply.Method, string(reply.Params))
		case reply.Error != nil:
			return fmt.Errorf("%s: %s", method, reply.Error)
		case result == nil:
			return nil
		default:
			return json.Unmarshal(reply.Result, result)
		}
	}
}

func (p *Page) note(event, params string) {
	switch event {
	case "Network.requestWillBeSent":
		if strings.Contains(params, `"url":"file:`) {
			return
		}
	case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Page.javascriptDialogOpening", "Log.entryAdded":
	default:
		return
	}
	p.trouble = append(p.trouble, event+" "+params)
}

// Trouble lists the exceptions, console messages, dialogs and network requests so far.
func (p *Page) Trouble() []string { return p.trouble }

// Open shows a file, at a fragment if one is given.
func (p *Page) Open(file, fragment string) error {
	path, err := filepath.Abs(file)
	if err != nil {
		return err
	}
	address := url.URL{Scheme: "file", Path: path, Fragment: fragment}
	if err := p.call("Page.navigate", object{"url": address.String()}, nil); err != nil {
		return err
	}
	return p.Await(`location.protocol === "file:" && document.readyState === "complete"`)
}

// Eval works out a JavaScript expression, and decodes its value into result.
func (p *Page) Eval(expression string, result any) error {
	var reply struct {
		Result           struct{ Value json.RawMessage }
		ExceptionDetails json.RawMessage
	}
	if err := p.call("Runtime.evaluate", object{"expression": expression, "returnByValue": true, "awaitPromise": true}, &reply); err != nil {
		return err
	}
	if reply.ExceptionDetails != nil {
		return fmt.Errorf("%s: %s", expression, reply.ExceptionDetails)
	}
	return json.Unmarshal(reply.Result.Value, result)
}

// Await waits until a JavaScript condition holds.
func (p *Page) Await(condition string) error {
	for start := time.Now(); time.Since(start) < patience/3; time.Sleep(20 * time.Millisecond) {
		var holds bool
		if err := p.Eval("Boolean("+condition+")", &holds); err != nil || holds {
			return err
		}
	}
	return fmt.Errorf("never true: %s; trouble so far: %q", condition, p.trouble)
}

// Click moves the mouse to the first element that matches the selector and holds the text, and clicks.
func (p *Page) Click(selector, text string) error {
	element := fmt.Sprintf(`[...document.querySelectorAll(%s)].find(e => e.textContent.includes(%s))`, Quote(selector), Quote(text))
	if err := p.Await(element); err != nil {
		return err
	}
	var at struct{ X, Y float64 }
	err := p.Eval(`(e => {
		e.scrollIntoView({block: "center", inline: "nearest"});
		const box = e.getClientRects()[0];
		return {x: box.x + Math.min(box.width / 2, 30), y: box.y + box.height / 2};
	})(`+element+`)`, &at)
	for _, event := range []string{"mousePressed", "mouseReleased"} {
		if err == nil {
			err = p.call("Input.dispatchMouseEvent", object{"type": event, "x": at.X, "y": at.Y, "button": "left", "clickCount": 1}, nil)
		}
	}
	if err != nil {
		return err
	}
	// Whatever the click set off has happened by the next frame.
	return p.Eval(`new Promise(done => requestAnimationFrame(() => setTimeout(done, 0, true)))`, new(bool))
}

// Type enters text where the focus is.
func (p *Page) Type(text string) error { return p.call("Input.insertText", object{"text": text}, nil) }

// Screenshot gives the page as a PNG.
func (p *Page) Screenshot() ([]byte, error) {
	var shot struct{ Data []byte }
	err := p.call("Page.captureScreenshot", nil, &shot)
	return shot.Data, err
}

// Quote gives text as a JavaScript string.
func Quote(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}
