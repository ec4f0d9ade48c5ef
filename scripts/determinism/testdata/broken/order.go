package broken

import (
	"cmp"
	"maps"
	"reflect"
	"slices"
	"sync"

	"google.golang.org/protobuf/reflect/protoreflect"
)

type balances map[string]int

func order(named balances, shared *sync.Map, message protoreflect.Message, entries protoreflect.Map) {
	for range map[int]int{} { // want map-order
	}
	for range named { // want map-order
	}
	for range maps.All(named) { // want map-order
	}
	_ = slices.Collect(maps.Keys(named))                                  // want map-order
	_ = maps.Values[balances]                                             // want map-order
	_ = slices.SortedFunc(maps.Keys(named), cmp.Compare)                  // want map-order
	_ = slices.Sorted(maps.Keys(index(slices.Collect(maps.Keys(named))))) // want map-order
	_ = reflect.ValueOf(named).MapKeys()                                  // want map-order
	shared.Range(nil)                                                     // want map-order
	message.Range(nil)                                                    // want map-order
	entries.Range(nil)                                                    // want map-order
}

func index([]string) balances { return nil }

func generic[M ~map[string]int](m M) {
	for range m { // want map-order
	}
}
