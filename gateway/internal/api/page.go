package api

import "net/http"

const (
	defaultPageSize = 50
	// MaxPageSize is the most items that a request may ask for.
	MaxPageSize = 500
)

// A Page is a run of items. NextCursor is null on the last.
type Page[T any] struct {
	Items      []T     `json:"items"`
	NextCursor *string `json:"nextCursor"`
}

// PageOf reads one row more than it shows, to know whether there is a next page.
func PageOf[Row, Item any](r *http.Request, read func(limit int) ([]Row, error), cursor func(Row) string, show func(Row) (Item, error)) (Page[Item], error) {
	result := Page[Item]{Items: []Item{}}
	limit, err := Limit(r)
	if err != nil {
		return result, err
	}
	rows, err := read(limit + 1)
	if err != nil {
		return result, err
	}
	if len(rows) > limit {
		rows, result.NextCursor = rows[:limit], new(cursor(rows[limit-1]))
	}
	for _, row := range rows {
		item, err := show(row)
		if err != nil {
			return result, err
		}
		result.Items = append(result.Items, item)
	}
	return result, nil
}

// Limit reads how many items a request asks for.
func Limit(r *http.Request) (int, error) {
	limit, err := Number("limit", Query(r, "limit"), defaultPageSize, MaxPageSize)
	return int(limit), err
}
