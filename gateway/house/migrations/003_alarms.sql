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
