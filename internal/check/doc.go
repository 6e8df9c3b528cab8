// Package check verifies a model's units from the bottom up.
package check
