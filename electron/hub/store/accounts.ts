// The hub's third migration. Each statement is valid in SQLite and in PostgreSQL alike.

const EPOCHS = `
-- Whether any folder has pushed in the terminal's present epoch.
ALTER TABLE terminals ADD COLUMN epoch_used INTEGER NOT NULL DEFAULT 1;
`;

const GROUPS = `
-- A group's ticket takes several places.
ALTER TABLE bookings ADD COLUMN places BIGINT NOT NULL DEFAULT 1;

-- The places that a group's booking holds on each of its days, until the group has come.
CREATE TABLE group_places (
  booking     TEXT NOT NULL,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  activity    TEXT NOT NULL,
  minutes     BIGINT NOT NULL,
  places      BIGINT NOT NULL,
  PRIMARY KEY (booking, day)
);
CREATE INDEX group_places_by_day ON group_places (day);
`;

const PAPERS = `
-- Invoices, credit notes, statements and remittances are records. These two tables file them. A paper's "root" is
-- itself, or the invoice that it corrects.
CREATE TABLE papers (
  id          TEXT PRIMARY KEY,
  environment TEXT NOT NULL,
  series      TEXT NOT NULL,
  serial      BIGINT NOT NULL,
  root        TEXT NOT NULL,
  cancels     INTEGER NOT NULL
);
CREATE INDEX papers_in_series ON papers (environment, series, serial);
CREATE INDEX papers_by_root ON papers (root);

-- The sales, refunds and sums that a paper lists, and that no other may.
CREATE TABLE claims (item TEXT NOT NULL, root TEXT NOT NULL, PRIMARY KEY (item, root));
CREATE INDEX claims_by_root ON claims (root);

-- The sales on account, and every refund. A refund has no organisation of its own.
CREATE TABLE billables (
  id           TEXT PRIMARY KEY,
  sale_id      TEXT NOT NULL,
  environment  TEXT NOT NULL,
  day          BIGINT NOT NULL,
  organisation TEXT,
  name         TEXT,
  order_number TEXT,
  amount       BIGINT NOT NULL,
  total        BIGINT NOT NULL
);

-- What an organisation owes on an invoice or has paid ahead of a booking is the sum of that pocket's lines. A line is
-- a "charge", or else money that was paid or moved.
CREATE TABLE account_lines (
  id           TEXT PRIMARY KEY,
  environment  TEXT NOT NULL,
  organisation TEXT NOT NULL,
  pocket       TEXT NOT NULL,
  name         TEXT NOT NULL,
  advance      INTEGER NOT NULL,
  charge       INTEGER NOT NULL,
  amount       BIGINT NOT NULL
);
CREATE INDEX account_lines_by_organisation ON account_lines (environment, organisation);

-- What is in the safe. A sum leaves this table with its remittance.
CREATE TABLE safe_sums (
  id          TEXT PRIMARY KEY,
  environment TEXT NOT NULL,
  tender      TEXT NOT NULL,
  day         BIGINT NOT NULL,
  amount      BIGINT NOT NULL,
  body        TEXT NOT NULL
);
`;

const ATTENDANCE = `
-- These are brought up to date when someone asks for them, so that no sale and no gate waits for them.
CREATE TABLE visitor_counts (
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  facet       TEXT NOT NULL,
  key         TEXT NOT NULL,
  paid        BIGINT NOT NULL,
  free        BIGINT NOT NULL,
  entered     BIGINT NOT NULL,
  PRIMARY KEY (environment, day, facet, key)
);
CREATE TABLE zone_days (
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  zone        TEXT NOT NULL,
  total       BIGINT NOT NULL,
  peak        BIGINT NOT NULL,
  peak_at     BIGINT NOT NULL,
  PRIMARY KEY (environment, day, zone)
);
-- How far each kind of the feed has been counted, and the days whose entries must be counted again.
CREATE TABLE counted_feeds (kind TEXT PRIMARY KEY, position BIGINT NOT NULL);
CREATE TABLE uncounted_days (environment TEXT NOT NULL, day BIGINT NOT NULL, PRIMARY KEY (environment, day));
INSERT INTO uncounted_days SELECT DISTINCT environment, day FROM movements;
CREATE INDEX movements_by_day ON movements (day);
`;

const WEB_BUYERS = `
-- By which staff find a web order from its buyer's e-mail address. The hub has only a digest of it, for a time.
CREATE TABLE web_buyers (sale_id TEXT PRIMARY KEY, digest TEXT NOT NULL, keep_until BIGINT NOT NULL);
CREATE INDEX web_buyers_by_digest ON web_buyers (digest);
CREATE INDEX web_buyers_by_age ON web_buyers (keep_until);
`;

export const ACCOUNTS = EPOCHS + GROUPS + PAPERS + ATTENDANCE + WEB_BUYERS;
