export const COMMERCE = `
-- The price list.
ALTER TABLE products ADD COLUMN variant TEXT;
ALTER TABLE products ADD COLUMN prices TEXT;
ALTER TABLE products ADD COLUMN conditions TEXT;
ALTER TABLE products ADD COLUMN accompanied TEXT;
ALTER TABLE products ADD COLUMN pack TEXT;
-- Customer categories, rules, lists of new prices and promotion codes, each as the site's record of that kind.
CREATE TABLE price_terms (kind TEXT NOT NULL, id TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (kind, id)) STRICT;
CREATE INDEX products_packed ON products (sku) WHERE pack IS NOT NULL;
ALTER TABLE customers ADD COLUMN category TEXT;
-- The uses of limited codes that this terminal has asked the hub for. granted_in is null until the hub has answered.
CREATE TABLE promotion_holds (key TEXT PRIMARY KEY, holder TEXT NOT NULL, promotion TEXT NOT NULL, granted_in TEXT) STRICT;

-- The merchant's own tenders.
CREATE TABLE tenders (
  id    TEXT PRIMARY KEY,
  terms TEXT NOT NULL
) STRICT;

-- The once-only references that have paid at this terminal. It refuses them again while it cannot ask the hub.
CREATE TABLE used_references (
  environment TEXT NOT NULL,
  tender      TEXT NOT NULL,
  key         TEXT NOT NULL,
  attempt_id  TEXT NOT NULL,
  PRIMARY KEY (environment, tender, key)
) STRICT, WITHOUT ROWID;

-- Stock.
ALTER TABLE products ADD COLUMN stock TEXT;
CREATE INDEX products_in_stock ON products (place) WHERE stock IS NOT NULL;

-- This terminal's movements that the hub's levels do not hold yet. \`posted\` is their row's place in the outbox.
CREATE TABLE unheard_stock (
  shelf    TEXT NOT NULL,
  posted   INTEGER NOT NULL,
  quantity INTEGER NOT NULL
) STRICT;
CREATE INDEX unheard_stock_by_shelf ON unheard_stock (shelf);

INSERT INTO alert_rules (id, events, action) VALUES ('stock-low', '["stock.low"]', '{"kind":"merchant","to":[]}');

-- Imports.
ALTER TABLE products ADD COLUMN otherBarcodes TEXT;
CREATE TABLE other_barcodes (
  barcode_key TEXT PRIMARY KEY,
  sku         TEXT NOT NULL REFERENCES products (sku) ON DELETE CASCADE ON UPDATE CASCADE
) STRICT;
CREATE INDEX products_by_name ON products (name);
CREATE INDEX other_barcodes_by_sku ON other_barcodes (sku);
`;
