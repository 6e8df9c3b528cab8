package infer_test

import (
	"fmt"
	"log"
	"testing/fstest"

	"mzu/infer"
)

func ExampleCheck() {
	files := fstest.MapFS{"van.mzn": {Data: []byte(`include "units.mzn";
int@kg: payload;
var int@dollar: fare;
constraint fare <= payload;
`)}}
	result, err := infer.Check("van.mzn", infer.Config{ReadFile: files.ReadFile})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range result.Diagnostics {
		fmt.Printf("%s:%d:%d: %s\n", d.File, d.Line, d.Column, d.Message)
	}
	// Output:
	// van.mzn:4:20: unit mismatch: expected "dollar", but got "kg"
}

func ExampleInfer() {
	files := fstest.MapFS{"trip.mzn": {Data: []byte(`include "units.mzn";
int@km: route;
var int@hour: drive;
var int: pace;
constraint pace * drive = route;
`)}}
	result, err := infer.Infer("trip.mzn", infer.Config{ReadFile: files.ReadFile})
	if err != nil {
		log.Fatal(err)
	}
	for _, d := range result.Declarations {
		fmt.Println(d.Name, d.Exponents, d.Written)
	}
	// Output:
	// route map[km:1] true
	// drive map[hour:1] true
	// pace map[hour:-1 km:1] false
}

func ExampleResult_Annotate() {
	files := fstest.MapFS{"van.mzn": {Data: []byte(`int: max_weight;
var int: cargo;
constraint cargo <= max_weight;
`)}}
	result, err := infer.Infer("van.mzn", infer.Config{ReadFile: files.ReadFile, Style: infer.Comments})
	if err != nil {
		log.Fatal(err)
	}
	rewrites, err := result.Annotate()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(rewrites[0].Text)
	// Output:
	// /*@: unit type mass; */
	// int/*@mass*/: max_weight;
	// var int/*@mass*/: cargo;
	// constraint cargo <= max_weight;
}

func ExampleResult_Erase() {
	files := fstest.MapFS{"shift.mzn": {Data: []byte(`include "units.mzn";
int@hour: shift = 8;
var int@minute: work = shift - 45@minute;
`)}}
	result, err := infer.Check("shift.mzn", infer.Config{ReadFile: files.ReadFile})
	if err != nil {
		log.Fatal(err)
	}
	rewrites, err := result.Erase()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(rewrites[0].Text)
	// Output:
	// int: shift = 8;
	// var int: work = (shift * 60) - 45;
}

func ExampleResult_Suggest() {
	files := fstest.MapFS{"van.mzn": {Data: []byte(`int: payload;
var int: front;
var int: back;
constraint front + back <= payload;
`)}}
	result, err := infer.Infer("van.mzn", infer.Config{ReadFile: files.ReadFile})
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range result.Suggest() {
		fmt.Println("a unit on", s.Declaration.Name, "fixes", s.Fixes)
	}
	// Output:
	// a unit on payload fixes [front back]
}
