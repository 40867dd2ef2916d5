// The hub's second migration. Each statement is valid in SQLite and in PostgreSQL alike.

const PROMOTIONS = `
-- The uses of a code that baskets hold, and those that sales have made.
CREATE TABLE promotion_holds (
  key TEXT PRIMARY KEY,
  terminal TEXT NOT NULL,
  environment TEXT NOT NULL,
  promotion TEXT NOT NULL
);
CREATE INDEX promotion_holds_by_terminal ON promotion_holds (terminal);
CREATE TABLE promotion_uses (sale_id TEXT PRIMARY KEY, environment TEXT NOT NULL, promotion TEXT NOT NULL);
CREATE INDEX promotion_uses_by_code ON promotion_uses (environment, promotion);
`;

const TENDERS = `
-- Each use of a reference that pays only once, from the journals. One that is "freed" has been given back.
CREATE TABLE reference_uses (
  environment TEXT NOT NULL,
  tender      TEXT NOT NULL,
  reference   TEXT NOT NULL,
  attempt_id  TEXT NOT NULL,
  state       TEXT NOT NULL,
  terminal    TEXT NOT NULL,
  sale        TEXT NOT NULL,
  at          BIGINT NOT NULL,
  PRIMARY KEY (environment, tender, reference, attempt_id)
);

-- The references that a terminal is about to take.
CREATE TABLE held_references (
  environment TEXT NOT NULL,
  tender      TEXT NOT NULL,
  reference   TEXT NOT NULL,
  terminal    TEXT NOT NULL,
  key         TEXT NOT NULL,
  PRIMARY KEY (environment, tender, reference)
);
`;

const STOCK = `
-- Copied from the terminals' journals. A shelf is one product in one environment.
CREATE TABLE stock_moves (
  id       TEXT PRIMARY KEY,
  shelf    TEXT NOT NULL,
  terminal TEXT NOT NULL,
  kind     TEXT NOT NULL,
  quantity BIGINT NOT NULL,
  at       BIGINT NOT NULL,
  rank     BIGINT,
  body     TEXT NOT NULL
);
CREATE INDEX stock_moves_by_shelf ON stock_moves (shelf, at);
CREATE INDEX stock_counts ON stock_moves (shelf, rank) WHERE rank IS NOT NULL;
`;

export const COMMERCE = PROMOTIONS + TENDERS + STOCK;
