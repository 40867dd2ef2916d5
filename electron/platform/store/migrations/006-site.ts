const paidBy = (sale: string): string =>
  `SELECT subscription_id AS id FROM period_sales WHERE sale_id = ${sale}`;

const stalePasses = (change: string, table: string, subscriptions: string): string => `
CREATE TRIGGER stale_passes_after_${change.toLowerCase()}_of_${table} AFTER ${change} ON ${table} BEGIN
  INSERT INTO stale_passes SELECT id FROM (${subscriptions})
  WHERE EXISTS (SELECT 1 FROM documents WHERE name = 'site') ON CONFLICT DO NOTHING;
END;`;

const SALE_OF = (attempt: string): string =>
  `'sale ' || (SELECT sale_id FROM attempts WHERE id = ${attempt})`;
const EVER = ['INSERT', 'UPDATE', 'DELETE'];
const PAYMENT_JOBS = "ROW.kind IN ('payment', 'second-opinion', 'last-look', 'deferred', 'capture')";

/** Each table that holds open work, the changes that matter, and the subjects that a changed row is about. */
const WORK: [table: string, changes: string[], subjects: string][] = [
  ['attempts', ['INSERT', 'UPDATE'], "'sale ' || ROW.sale_id WHERE true"],
  ['sales', ['UPDATE OF status, origin'], "'sale ' || ROW.id WHERE true"],
  ['follow_ups', ['INSERT', 'DELETE'], "'sale ' || ROW.sale_id WHERE true"],
  ['undelivered_tickets', EVER, "'sale ' || ROW.sale_id WHERE true"],
  ['restored_sales', ['INSERT', 'DELETE'], "'sale ' || ROW.sale_id WHERE true"],
  ['give_backs', ['INSERT', 'UPDATE'], `${SALE_OF('ROW.attempt_id')} WHERE true`],
  ['captures', EVER, `${SALE_OF('ROW.attempt_id')} WHERE true`],
  [
    'queue',
    ['INSERT', 'DELETE'],
    `'sale ' || sale_id FROM attempts WHERE ${PAYMENT_JOBS} AND id = ROW.subject`,
  ],
  ['subscriptions', ['INSERT', 'UPDATE'], "'subscription ' || ROW.id WHERE true"],
  ['instalments', ['INSERT', 'UPDATE'], "'subscription ' || ROW.subscription_id WHERE true"],
  ['period_sales', ['INSERT'], "'subscription ' || ROW.subscription_id WHERE true"],
  [
    'enrolments',
    ['INSERT', 'UPDATE'],
    "'subscription ' || id FROM subscriptions WHERE id = ROW.facts ->> 'subscriptionId'",
  ],
  ['cards', EVER, "'subscription ' || id FROM subscriptions WHERE token = ROW.token"],
];

const WORK_TRIGGERS = WORK.flatMap(([table, changes, subjects]) =>
  changes.map(
    (
      change,
    ) => `CREATE TRIGGER work_in_${table}_${change.slice(0, 6).toLowerCase()} AFTER ${change} ON ${table}
WHEN EXISTS (SELECT 1 FROM documents WHERE name = 'site') BEGIN
  INSERT INTO changed_work SELECT ${subjects.replaceAll('ROW.', change === 'DELETE' ? 'OLD.' : 'NEW.')} ON CONFLICT DO NOTHING;
END;`,
  ),
);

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

CREATE TABLE activities (
  id    TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

-- What the hub last said of each slot in which a place was ever taken.
CREATE TABLE site_slots (
  environment TEXT NOT NULL,
  activity    TEXT NOT NULL,
  day         INTEGER NOT NULL,
  minutes     INTEGER NOT NULL,
  sold        INTEGER NOT NULL,
  held        INTEGER NOT NULL,
  allotted    INTEGER NOT NULL,
  PRIMARY KEY (environment, activity, day, minutes)
) STRICT, WITHOUT ROWID;

-- Each row is one place in a slot. It is this terminal's once the hub has granted it, or a manager has forced it.
CREATE TABLE places (
  key         TEXT PRIMARY KEY,
  holder      TEXT NOT NULL,
  environment TEXT NOT NULL,
  activity    TEXT NOT NULL,
  day         INTEGER NOT NULL,
  minutes     INTEGER NOT NULL,
  granted_in  TEXT,
  forced_by   TEXT
) STRICT;
CREATE INDEX places_by_holder ON places (holder);
CREATE TABLE place_lapses (holder TEXT PRIMARY KEY, at INTEGER NOT NULL) STRICT, WITHOUT ROWID;

CREATE TABLE site_mail (
  id   TEXT PRIMARY KEY,
  body TEXT NOT NULL
) STRICT;

-- The serials of the last forms sent to Lyra, in the order of their use.
CREATE TABLE form_serials (
  seq    INTEGER PRIMARY KEY,
  serial INTEGER NOT NULL UNIQUE
) STRICT;

ALTER TABLE products ADD COLUMN credit TEXT;
CREATE INDEX credit_products ON products (sku) WHERE credit IS NOT NULL;

-- The badges of each purse that was named, blocked or given another badge, oldest first.
CREATE TABLE badges (
  id          TEXT NOT NULL UNIQUE,
  purse       TEXT NOT NULL,
  badge       TEXT NOT NULL,
  customer_id TEXT
) STRICT;
CREATE INDEX badges_by_purse ON badges (purse);
CREATE INDEX badges_by_customer ON badges (customer_id) WHERE customer_id IS NOT NULL;

CREATE TABLE ceded_sales (sale_id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;

-- What other terminals have refunded and given back of a sale that this one knows. Their journals count it.
CREATE TABLE refunds_elsewhere (
  id      TEXT PRIMARY KEY,
  sale_id TEXT NOT NULL REFERENCES sales,
  record  TEXT NOT NULL
) STRICT;
CREATE INDEX refunds_elsewhere_by_sale ON refunds_elsewhere (sale_id);
ALTER TABLE give_backs ADD COLUMN elsewhere INTEGER NOT NULL DEFAULT 0;

ALTER TABLE tickets ADD COLUMN scope TEXT;

-- Each way in or out at this terminal, and staff's word on who is inside. "counted" is how many heads it moved in the
-- count as this terminal knew it. An entry that is older than this table has no day and no environment.
CREATE TABLE movements (
  id          TEXT NOT NULL UNIQUE,
  way         TEXT NOT NULL DEFAULT 'entry',
  ticket_id   TEXT,
  zone        TEXT,
  heads       INTEGER NOT NULL DEFAULT 1,
  counted     INTEGER NOT NULL DEFAULT 1,
  at          INTEGER NOT NULL,
  day         INTEGER,
  environment TEXT,
  entries     INTEGER,
  note        TEXT,
  member      TEXT,
  unwalked    INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX movements_by_ticket ON movements (ticket_id);
INSERT INTO movements (id, ticket_id, at) SELECT lower(hex(randomblob(16))), ticket_id, at FROM admissions ORDER BY rowid;
DROP TABLE admissions;
-- The movements that spend one of a ticket's entries.
CREATE VIEW admissions AS SELECT id, ticket_id, at, entries, environment FROM movements WHERE way = 'entry' AND NOT unwalked;

CREATE TABLE zones (
  id          TEXT PRIMARY KEY,
  name        TEXT NOT NULL,
  at_once     INTEGER,
  daily_limit INTEGER
) STRICT;

-- A product keeps its id when its reference changes, and has the same place on every terminal.
ALTER TABLE products ADD COLUMN id TEXT;
ALTER TABLE products ADD COLUMN place INTEGER NOT NULL DEFAULT 0;
UPDATE products SET id = lower(hex(randomblob(16))), place = rowid;
CREATE UNIQUE INDEX products_by_id ON products (id);
CREATE INDEX products_in_order ON products (place, sku);
DROP INDEX products_by_category;
CREATE INDEX products_by_category ON products (category, place, sku);

-- How many more times a change to a card is sent, until the site's record of its customer shows it.
ALTER TABLE cards ADD COLUMN sendings INTEGER NOT NULL DEFAULT 0;
-- A webhook's secret that came from the site, encrypted by the journal's key.
ALTER TABLE alert_rules ADD COLUMN sealed_secret TEXT;

-- Each pass of the site as it was last published, this terminal's own included.
CREATE TABLE site_passes (
  id          TEXT PRIMARY KEY,
  customer_id TEXT,
  card        TEXT NOT NULL,
  standing    TEXT NOT NULL
) STRICT;
CREATE INDEX site_passes_by_customer ON site_passes (customer_id);
CREATE INDEX site_passes_by_card ON site_passes (card);

-- The subscriptions whose standing may have changed since it was published. A lone terminal notes none.
CREATE TABLE stale_passes (subscription_id TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
CREATE INDEX period_sales_by_sale ON period_sales (sale_id);
${[
  stalePasses('INSERT', 'subscriptions', 'SELECT new.id AS id'),
  stalePasses('UPDATE', 'subscriptions', 'SELECT new.id AS id'),
  stalePasses('INSERT', 'instalments', 'SELECT new.subscription_id AS id'),
  stalePasses('UPDATE', 'instalments', 'SELECT new.subscription_id AS id'),
  stalePasses('INSERT', 'refunds', paidBy('new.sale_id')),
  stalePasses('INSERT', 'refunds_elsewhere', paidBy('new.sale_id')),
  stalePasses('INSERT', 'give_backs', paidBy('(SELECT sale_id FROM attempts WHERE id = new.attempt_id)')),
].join('')}
-- The sales and subscriptions that have changed since their open work was last looked at, and a digest of what the hub
-- was told of those that have some. A lone terminal writes to neither.
CREATE TABLE changed_work (subject TEXT PRIMARY KEY) STRICT, WITHOUT ROWID;
CREATE TABLE told_work (subject TEXT PRIMARY KEY, digest TEXT NOT NULL) STRICT, WITHOUT ROWID;
${WORK_TRIGGERS.join('\n')}
`;
