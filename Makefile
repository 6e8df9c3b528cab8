CORPUS   ?= examples
FUZZTIME ?= 1m

STATICCHECK := honnef.co/go/tools/cmd/staticcheck@v0.8.2
BUILDFLAGS  := -trimpath -ldflags=-s

.PHONY: build test race lint install dist fuzz eval bench clean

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
	go run $(STATICCHECK) ./...

# To $GOBIN, or else to bin in $GOPATH.
install:
	CGO_ENABLED=0 go install $(BUILDFLAGS) ./cmd/mzu

dist:
	rm -rf dist
	go run ./internal/cmd/dist -o dist -- $(BUILDFLAGS)

fuzz:
	go test -run '^$$' -fuzz '^FuzzParse$$' -fuzztime $(FUZZTIME) ./internal/syntax
	go test -run '^$$' -fuzz '^FuzzPipeline$$' -fuzztime $(FUZZTIME) -fuzzminimizetime 0 ./infer

eval:
	go run ./internal/cmd/eval $(CORPUS)

bench: build
	go run ./internal/cmd/bench -mzu bin/mzu $(CORPUS)

clean:
	rm -rf bin dist
