-- Everything here follows from the blocks and the policy, and can be rebuilt from them.
-- A position is height << 24 | n, where n counts from 1 within the block.
-- Sums that may pass 63 bits are decimal text. Dollars are in units of 10^-10.

CREATE TABLE head (
  chain_id TEXT    NOT NULL,
  height   INTEGER NOT NULL,
  policy   TEXT    NOT NULL
) STRICT;
INSERT INTO head VALUES ('', 0, '');

CREATE TABLE blocks (
  height  INTEGER PRIMARY KEY,
  time_ms INTEGER NOT NULL,
  hash    BLOB    NOT NULL,
  beacon  BLOB -- of the height before
) STRICT;

CREATE TABLE currencies (
  code     TEXT PRIMARY KEY,
  settings BLOB NOT NULL
) STRICT;

CREATE TABLE events (
  position INTEGER PRIMARY KEY,
  name     TEXT NOT NULL,
  player   BLOB,
  event    BLOB NOT NULL
) STRICT;
CREATE INDEX events_by_player ON events (player) WHERE player IS NOT NULL;
-- A player's rows lie together here, in txs and in bets_by_player, so a page of history is few reads of the disk.
CREATE INDEX ledger ON events (player, position, event) WHERE name = 'BalanceUpdated';

CREATE TABLE txs (
  position    INTEGER NOT NULL,
  hash        BLOB    NOT NULL UNIQUE,
  signer      BLOB    NOT NULL,
  nonce       INTEGER NOT NULL,
  reason      INTEGER NOT NULL,
  message     TEXT    NOT NULL,
  -- Its events are those after the first position, through the second.
  after_event INTEGER NOT NULL,
  last_event  INTEGER NOT NULL,
  PRIMARY KEY (signer, position)
) STRICT, WITHOUT ROWID;

CREATE TABLE rounds (
  currency     TEXT    NOT NULL,
  round_id     INTEGER NOT NULL,
  opened       INTEGER NOT NULL, -- heights
  revealed     INTEGER,
  point_before INTEGER NOT NULL,
  round        BLOB    NOT NULL, -- as of its latest event
  PRIMARY KEY (currency, round_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE bets (
  position INTEGER PRIMARY KEY,
  id       TEXT    NOT NULL UNIQUE,
  player   BLOB    NOT NULL,
  event    INTEGER NOT NULL,
  roll     INTEGER NOT NULL, -- which of a table settlement's rolls
  usd_rate INTEGER NOT NULL  -- the 64 bits of an unsigned number
) STRICT;
CREATE INDEX bets_by_player ON bets (player, position, event, roll, usd_rate);

CREATE TABLE feeds (
  feed TEXT    NOT NULL,
  bet  INTEGER NOT NULL,
  PRIMARY KEY (feed, bet)
) STRICT, WITHOUT ROWID;

-- An empty player or currency, or game 0, stands for all of them.
CREATE TABLE tallies (
  scope       TEXT    NOT NULL,
  player      TEXT    NOT NULL,
  currency    TEXT    NOT NULL,
  game        INTEGER NOT NULL,
  bets        INTEGER NOT NULL,
  wins        INTEGER NOT NULL,
  wagered     TEXT    NOT NULL,
  paid        TEXT    NOT NULL,
  usd_wagered TEXT    NOT NULL,
  usd_paid    TEXT    NOT NULL,
  PRIMARY KEY (scope, player, currency, game)
) STRICT, WITHOUT ROWID;

CREATE TABLE settled_legs (
  commitment  BLOB    NOT NULL PRIMARY KEY,
  server_seed BLOB    NOT NULL,
  height      INTEGER NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE disputes (
  tab_id INTEGER PRIMARY KEY,
  tab    BLOB NOT NULL
) STRICT;

CREATE TABLE referrers (
  player   BLOB PRIMARY KEY,
  referrer BLOB NOT NULL
) STRICT, WITHOUT ROWID;

CREATE TABLE rewards (
  id       TEXT NOT NULL PRIMARY KEY,
  player   BLOB NOT NULL,
  kind     TEXT NOT NULL,
  currency TEXT NOT NULL,
  house    BLOB,          -- who owes it, if not the casino
  accrued  TEXT NOT NULL  -- in 10^-9 base units
) STRICT, WITHOUT ROWID;
CREATE INDEX rewards_by_player ON rewards (player);

-- Apart from rewards, because a payment counts even if this index's policy had accrued nothing by then.
CREATE TABLE payments (
  id       TEXT NOT NULL,
  player   BLOB NOT NULL,
  currency TEXT NOT NULL,
  paid     TEXT NOT NULL,
  PRIMARY KEY (id, player, currency)
) STRICT, WITHOUT ROWID;
