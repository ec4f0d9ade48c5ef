-- Nothing here can be rebuilt from the chain. A house that loses a move it has answered forfeits that tab.

CREATE TABLE house (
  chain_id TEXT    NOT NULL,
  address  BLOB    NOT NULL,
  height   INTEGER NOT NULL -- of the latest state by which legs were started or dropped
) STRICT;

CREATE TABLE seeds (
  commitment   BLOB NOT NULL PRIMARY KEY,
  sealed_seed  BLOB NOT NULL, -- encrypted under the house key
  player       BLOB NOT NULL,
  currency     TEXT NOT NULL,
  offer_expiry INTEGER        -- null once a tab has it
) STRICT, WITHOUT ROWID;
CREATE INDEX offers ON seeds (offer_expiry) WHERE offer_expiry IS NOT NULL;

-- A leg and its moves go once the chain has its transcript.
CREATE TABLE legs (
  id         INTEGER PRIMARY KEY,
  commitment BLOB    NOT NULL UNIQUE,
  player     BLOB    NOT NULL,
  currency   TEXT    NOT NULL,
  started_us INTEGER NOT NULL,
  stopped    INTEGER NOT NULL -- its seed may have been sent, so it takes no more moves
) STRICT;
CREATE INDEX legs_by_seat ON legs (player, currency);

CREATE TABLE moves (
  leg       INTEGER NOT NULL,
  number    INTEGER NOT NULL,
  move      BLOB    NOT NULL,
  signature BLOB,             -- null in a hosted tab
  played_us INTEGER NOT NULL,
  PRIMARY KEY (leg, number)
) STRICT, WITHOUT ROWID;

CREATE TABLE answers (
  player          BLOB    NOT NULL,
  idempotency_key TEXT    NOT NULL,
  request_hash    BLOB    NOT NULL,
  body            BLOB    NOT NULL,
  played_us       INTEGER NOT NULL,
  PRIMARY KEY (player, idempotency_key)
) STRICT, WITHOUT ROWID;
CREATE INDEX answers_by_age ON answers (played_us)
