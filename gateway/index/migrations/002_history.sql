-- fill.go gives an older index its rows of forfeits and movements, its bets' games and currencies, and the tallies of tabs and days.

-- The times at which tab moves were played are all that does not follow from the blocks. They come from the gateway's house.
ALTER TABLE events ADD COLUMN played_us INTEGER;
DROP INDEX ledger;
CREATE INDEX ledger ON events (player, position, event, played_us) WHERE name = 'BalanceUpdated';

-- Bets are listed by played_us, which is their block's time where no other is known.
ALTER TABLE bets ADD COLUMN played_us INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bets ADD COLUMN game INTEGER NOT NULL DEFAULT 0;
ALTER TABLE bets ADD COLUMN currency TEXT NOT NULL DEFAULT '';
-- How many blocks before its own the bet's last beacon came. A hand that ends without a draw can end much later.
ALTER TABLE bets ADD COLUMN beacon_age INTEGER NOT NULL DEFAULT 0;
DROP INDEX bets_by_player;
UPDATE bets SET played_us = (SELECT 1000 * time_ms FROM blocks WHERE height = position >> 24);
CREATE INDEX bets_by_player ON bets (player, played_us, position, event, roll, usd_rate, game, currency, beacon_age);

ALTER TABLE feeds RENAME TO old_feeds;
CREATE TABLE feeds (
  feed      TEXT    NOT NULL,
  played_us INTEGER NOT NULL,
  bet       INTEGER NOT NULL,
  PRIMARY KEY (feed, played_us, bet)
) STRICT, WITHOUT ROWID;
INSERT INTO feeds SELECT feed, played_us, bet FROM old_feeds CROSS JOIN bets ON position = bet;
DROP TABLE old_feeds;

ALTER TABLE rounds RENAME TO old_rounds;
CREATE TABLE rounds (
  game         INTEGER NOT NULL,
  currency     TEXT    NOT NULL,
  round_id     INTEGER NOT NULL,
  opened       INTEGER NOT NULL, -- heights
  revealed     INTEGER,
  point_before INTEGER NOT NULL,
  round        BLOB    NOT NULL, -- as of its latest event
  PRIMARY KEY (game, currency, round_id)
) STRICT, WITHOUT ROWID;
INSERT INTO rounds SELECT 1, * FROM old_rounds; -- 1 is craps
DROP TABLE old_rounds;

-- The ledger's rows that are not part of a bet.
CREATE TABLE movements (
  player   BLOB    NOT NULL,
  position INTEGER NOT NULL,
  PRIMARY KEY (player, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE forfeits (
  position INTEGER PRIMARY KEY, -- of its TabClosed
  tab_id   INTEGER NOT NULL UNIQUE,
  player   BLOB    NOT NULL,
  terms    BLOB    NOT NULL     -- of the leg that was never settled
) STRICT;
CREATE INDEX forfeits_by_player ON forfeits (player)
