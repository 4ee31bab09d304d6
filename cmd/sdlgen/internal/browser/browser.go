// Package browser drives a headless Chromium, for the tests of the HTML reports and the
// pictures in the docs. It is a module of its own, so that users of sdlgen need no chromedp.
package browser

import (
	"context"
	"encoding/json"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/chromedp/cdproto/log"
	"github.com/chromedp/cdproto/network"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/cdproto/runtime"
	"github.com/chromedp/chromedp"
)

// Root is the way from this module's folder to sdlgen's.
const Root = "../../../.."

// patience is how long one step may take. It only ends a run that has gone wrong.
const patience = time.Minute

// Find gives the browser named by $SDLGEN_BROWSER or found on PATH, or "".
func Find() string {
	for _, name := range []string{os.Getenv("SDLGEN_BROWSER"), "chromium", "chromium-browser", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	return ""
}

// Page is the one tab of a browser.
type Page struct {
	ctx     context.Context
	Close   func()
	mutex   sync.Mutex
	trouble []string
}

// Start opens an empty page of the given size, in a browser that can reach no network.
func Start(width, height int64) (*Page, error) {
	allocator, stopBrowser := chromedp.NewExecAllocator(context.Background(), append(chromedp.DefaultExecAllocatorOptions[:],
		chromedp.ExecPath(Find()), chromedp.DisableGPU, chromedp.Flag("disable-quic", true),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND"))...)
	p := new(Page)
	ctx, closeTab := chromedp.NewContext(allocator, chromedp.WithListener(p.note))
	p.ctx, p.Close = ctx, func() { closeTab(); stopBrowser() }
	if err := chromedp.Do(ctx, chromedp.EmulateViewport(width, height)); err != nil {
		p.Close()
		return nil, fmt.Errorf("starting Chromium: %w", err)
	}
	return p, nil
}

func (p *Page) note(event any) {
	switch event := event.(type) {
	case *network.EventRequestWillBeSent:
		if strings.HasPrefix(event.Request.URL, "file:") {
			return
		}
	case *runtime.EventExceptionThrown, *runtime.EventConsoleAPICalled, *page.EventJavascriptDialogOpening, *log.EventEntryAdded:
	default:
		return
	}
	text, _ := json.Marshal(event)
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.trouble = append(p.trouble, fmt.Sprintf("%T %s", event, text))
}

// Trouble lists the exceptions, console messages, dialogs and network requests so far.
func (p *Page) Trouble() []string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return slices.Clone(p.trouble)
}

func run[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

// Open shows a file, at a fragment if one is given.
func (p *Page) Open(file, fragment string) error {
	path, err := filepath.Abs(file)
	if err == nil {
		address := url.URL{Scheme: "file", Path: filepath.ToSlash(path), Fragment: fragment}
		_, err = run(p, chromedp.Navigate(address.String()))
	}
	return err
}

// Await waits until a JavaScript condition holds.
func (p *Page) Await(condition string) error {
	// chromedp.Poll compiles the condition inside the page, which the reports' policy forbids.
	for start := time.Now(); time.Since(start) < patience/3; time.Sleep(20 * time.Millisecond) {
		if holds, err := run(p, chromedp.Evaluate[bool]("Boolean("+condition+")")); err != nil || holds {
			return err
		}
	}
	return fmt.Errorf("never true: %s; trouble so far: %q", condition, p.Trouble())
}

// Element gives JavaScript for the first element that matches the selector and holds the text.
func Element(selector, text string) string {
	quoted, _ := json.Marshal([]string{selector, text})
	return fmt.Sprintf(`((selector, text) => [...document.querySelectorAll(selector)].find(e => e.textContent.includes(text)))(...%s)`, quoted)
}

// Click moves the mouse to an Element, and clicks.
func (p *Page) Click(selector, text string) error {
	if err := p.Await(Element(selector, text)); err != nil {
		return err
	}
	at, err := run(p, chromedp.Evaluate[[2]float64](`(e => {
		e.scrollIntoView({block: "center", inline: "nearest"});
		const box = e.getClientRects()[0];
		return [box.x + Math.min(box.width / 2, 30), box.y + box.height / 2];
	})(`+Element(selector, text)+`)`))
	if err == nil {
		_, err = run(p, chromedp.MouseClickXY(at[0], at[1]))
	}
	if err == nil {
		// Whatever the click set off has happened by the next frame.
		_, err = run(p, chromedp.Evaluate[bool](`new Promise(done => requestAnimationFrame(() => setTimeout(done, 0, true)))`, chromedp.EvalAwaitPromise))
	}
	return err
}

// Type enters text where the focus is.
func (p *Page) Type(text string) error {
	_, err := run(p, chromedp.KeyEvent(text))
	return err
}

// Screenshot gives the page as a PNG.
func (p *Page) Screenshot() ([]byte, error) { return run(p, chromedp.CaptureScreenshot()) }
