//go:build !linux

package main

func preparePages(size, sure int64) {}
