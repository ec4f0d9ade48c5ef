-- A restored database may lack moves of any leg that the house finds when it next starts.
ALTER TABLE house ADD COLUMN restored INTEGER NOT NULL DEFAULT 0;

-- A stale leg may lack moves whose results its player has seen.
ALTER TABLE legs ADD COLUMN stale INTEGER NOT NULL DEFAULT 0;

-- Each leg that has shown this database to be behind what the house signed.
CREATE TABLE alarms (
  commitment   BLOB    NOT NULL PRIMARY KEY,
  tab_id       INTEGER NOT NULL,
  player       BLOB    NOT NULL,
  currency     TEXT    NOT NULL,
  cause        TEXT    NOT NULL,
  raised_us    INTEGER NOT NULL,
  acknowledged INTEGER NOT NULL
) STRICT, WITHOUT ROWID
