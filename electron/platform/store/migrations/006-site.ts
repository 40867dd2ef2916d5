export const SITE = `
-- What a paired terminal owes the hub, in order. A row names its subject, from which the fact is made as it is sent.
-- Rows are kept once sent, since a restored hub needs them again.
CREATE TABLE outbox (
  seq     INTEGER PRIMARY KEY,
  mark    INTEGER NOT NULL DEFAULT (abs(random() % 4294967296)),
  kind    TEXT NOT NULL,
  subject TEXT NOT NULL,
  actor   TEXT
) STRICT;
CREATE INDEX unanswered_edits ON outbox (subject) WHERE kind = 'edit';

-- The revision of each copy of the site's data. Its value is here only if its kind has no table of its own.
CREATE TABLE site_records (
  kind     TEXT NOT NULL,
  id       TEXT NOT NULL,
  revision INTEGER NOT NULL,
  value    TEXT,
  PRIMARY KEY (kind, id)
) STRICT, WITHOUT ROWID;

CREATE INDEX open_conflicts ON site_records (value ->> 'at') WHERE kind = 'conflict' AND value ->> 'settled' = 0;
INSERT INTO alert_rules (id, events, action)
  VALUES ('terminal-silent', '["terminal.silent"]', '{"kind":"merchant","to":[]}');

CREATE TABLE site_tickets (
  id       TEXT PRIMARY KEY,
  last_day INTEGER,
  standing TEXT NOT NULL
) STRICT, WITHOUT ROWID;
CREATE INDEX site_tickets_by_end ON site_tickets (last_day);

-- What has been asked of the hub, and neither confirmed nor released yet.
CREATE TABLE site_requests (
  key     TEXT PRIMARY KEY,
  subject TEXT NOT NULL,
  granted INTEGER NOT NULL DEFAULT 0
) STRICT, WITHOUT ROWID;

CREATE TABLE site_mail (
  id   TEXT PRIMARY KEY,
  body TEXT NOT NULL
) STRICT;

-- The serials of the last forms sent to Lyra, in the order of their use.
CREATE TABLE form_serials (
  seq    INTEGER PRIMARY KEY,
  serial INTEGER NOT NULL UNIQUE
) STRICT;

CREATE TABLE ceded_sales (sale_id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- What other terminals have refunded and given back of a sale that this one knows. Their journals count it.
CREATE TABLE refunds_elsewhere (
  id      TEXT PRIMARY KEY,
  sale_id TEXT NOT NULL REFERENCES sales,
  record  TEXT NOT NULL
) STRICT;
CREATE INDEX refunds_elsewhere_by_sale ON refunds_elsewhere (sale_id);
ALTER TABLE give_backs ADD COLUMN elsewhere INTEGER NOT NULL DEFAULT 0;

ALTER TABLE admissions ADD COLUMN id TEXT;
ALTER TABLE admissions ADD COLUMN entries INTEGER;
ALTER TABLE admissions ADD COLUMN environment TEXT;
UPDATE admissions SET id = lower(hex(randomblob(16)));
CREATE UNIQUE INDEX admissions_by_id ON admissions (id);

-- A product keeps its id when its reference changes, and has the same place on every terminal.
ALTER TABLE products ADD COLUMN id TEXT;
ALTER TABLE products ADD COLUMN place INTEGER NOT NULL DEFAULT 0;
UPDATE products SET id = lower(hex(randomblob(16))), place = rowid;
CREATE UNIQUE INDEX products_by_id ON products (id);
CREATE INDEX products_in_order ON products (place, sku);
DROP INDEX products_by_category;
CREATE INDEX products_by_category ON products (category, place, sku);
`;
