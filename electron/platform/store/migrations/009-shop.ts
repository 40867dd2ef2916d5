export const SHOP = `
-- What the web shop knows of a sale beside the sale itself. Its token is the secret of its link.
CREATE TABLE web_orders (
  sale_id    TEXT PRIMARY KEY REFERENCES sales,
  token      TEXT NOT NULL UNIQUE,
  form       TEXT NOT NULL UNIQUE,
  browser    TEXT,
  email      TEXT NOT NULL,
  due_at     INTEGER NOT NULL,
  keep_until INTEGER NOT NULL,
  facts      TEXT NOT NULL
) STRICT;
CREATE INDEX web_orders_by_browser ON web_orders (browser);
CREATE INDEX web_orders_by_age ON web_orders (keep_until);

-- A buyer's withdrawal, or the end of their subscription.
CREATE TABLE web_requests (
  token      TEXT PRIMARY KEY,
  form       TEXT NOT NULL UNIQUE,
  email      TEXT NOT NULL,
  keep_until INTEGER NOT NULL,
  facts      TEXT NOT NULL
) STRICT;

-- What each sender or address has used of the shop's limits. Its name is kept only as a digest.
CREATE TABLE web_tallies (who TEXT NOT NULL, subject TEXT NOT NULL, weight INTEGER NOT NULL, until INTEGER NOT NULL) STRICT;
CREATE INDEX web_tallies_by_who ON web_tallies (who, until);
CREATE INDEX web_tallies_by_subject ON web_tallies (subject);

-- A webhook of ANCV's finds its payment by either of these.
CREATE INDEX connect_by_transaction ON attempts (notes ->> 'transactionId') WHERE method IN ('ancv-id', 'ancv-qr');
CREATE INDEX connect_by_pre_transaction ON attempts (notes ->> 'preTransactionId') WHERE method = 'ancv-qr';
`;
