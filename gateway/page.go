package gateway

import (
	"errors"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/index"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
)

const (
	defaultPageSize = 50
	maxPageSize     = 500
)

// A page is a run of items. NextCursor is null on the last.
type page[T any] struct {
	Items      []T     `json:"items"`
	NextCursor *string `json:"nextCursor"`
}

// pageOf reads one row more than it shows, to know whether there is a next page.
func pageOf[Row, Item any](r *http.Request, read func(limit int) ([]Row, error), cursor func(Row) string, show func(Row) (Item, error)) (page[Item], error) {
	result := page[Item]{Items: []Item{}}
	limit, err := limitOf(r)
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

func limitOf(r *http.Request) (int, error) {
	limit, err := api.Number("limit", api.Query(r, "limit"), defaultPageSize, maxPageSize)
	return int(limit), err
}

// beforeOf reads the cursor of a list that runs from new to old.
func beforeOf(r *http.Request) (index.Position, error) {
	if text := api.Query(r, "cursor"); text != "" {
		return parseCursor(text)
	}
	return index.End, nil
}

func parseCursor(text string) (index.Position, error) {
	position, err := index.ParsePosition(text)
	if err != nil {
		return 0, api.BadRequest("%v", err)
	}
	return position, nil
}

func addressOf(r *http.Request) (types.Address, error) {
	return types.ParseAddress(r.PathValue("address"))
}

// playerOf reads the address of an account that the index knows.
func (g *Gateway) playerOf(r *http.Request) (types.Address, error) {
	player, err := addressOf(r)
	if err != nil {
		return player, err
	}
	height := g.index.Head().Height
	known, err := g.index.HasAccount(r.Context(), player)
	if err == nil && !known {
		err = api.NotFound("%s has no account as of height %d; it opens when it is first paid", player, height)
	}
	return player, err
}

// historyOf reads whose history is asked for, and from where.
func (g *Gateway) historyOf(r *http.Request) (types.Address, index.Position, error) {
	player, err := g.playerOf(r)
	if err != nil {
		return player, 0, err
	}
	before, err := beforeOf(r)
	return player, before, err
}

// missing turns a bare "not found" into a 404 that says what is missing.
func missing(err error, format string, args ...any) error {
	if errors.Is(err, index.ErrNotFound) || errors.Is(err, client.ErrNotFound) {
		return api.NotFound(format, args...)
	}
	return err
}
