CORPUS   ?= examples
FUZZTIME ?= 1m
PLATFORM ?= host

STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2
BUILDFLAGS  := -trimpath -ldflags=-s

.PHONY: build test race lint install dist fuzz eval bench playground serve vscode check-clients clean

build:
	CGO_ENABLED=0 go build $(BUILDFLAGS) -o bin/mzu ./cmd/mzu

test:
	go test ./...

# Without the setting, every mzu that a test starts waits a second before it exits.
race:
	GORACE=atexit_sleep_ms=0 go test -race ./...

lint:
	@unformatted=$$(gofmt -l .) && test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=js GOARCH=wasm go vet -trimpath ./cli/internal/cmd/wasm
	go run $(STATICCHECK) ./...

# To $GOBIN, or else to bin in $GOPATH.
install:
	CGO_ENABLED=0 go install $(BUILDFLAGS) ./cmd/mzu

dist:
	rm -f dist/*.tar.gz dist/*.zip
	go run ./cli/internal/cmd/dist -o dist -- $(BUILDFLAGS)

fuzz:
	go test -run '^$$' -fuzz '^FuzzParse$$' -fuzztime $(FUZZTIME) ./internal/lang/syntax
	go test -run '^$$' -fuzz '^FuzzPipeline$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 0 ./infer

eval:
	go run ./cli/internal/cmd/eval $(CORPUS)

bench: build
	go run ./cli/internal/cmd/bench -mzu bin/mzu $(CORPUS)

# The targets from here to clean also need Node.js 20 or later.
WEB_PACKAGES    := web/node_modules/.package-lock.json
VSCODE_PACKAGES := editors/vscode/node_modules/.package-lock.json

%/node_modules/.package-lock.json: %/package-lock.json
	cd $* && npm ci

playground: $(WEB_PACKAGES)
	cd web && npm run build

serve: playground
	cd web && npm run serve

# PLATFORM may be all, or one such as darwin/arm64.
vscode: $(VSCODE_PACKAGES)
	rm -f dist/*.vsix
	go run ./cli/internal/cmd/dist -o dist -vscode $(PLATFORM) -- $(BUILDFLAGS)

# The playground's tests need Chromium.
check-clients: playground vscode
	cd editors/vscode && npm run lint && npm test
	cd web && npm run lint && npm test

clean:
	rm -rf bin dist web/node_modules web/test-results editors/vscode/node_modules editors/vscode/out
