import { ACCOUNTS } from './accounts.ts';
import { COMMERCE } from './commerce.ts';

// Each statement is valid in SQLite and in PostgreSQL alike. A migration that has been released is never edited.

const SITE = `
-- One row. Each change to the hub begins by locking it, so changes happen one at a time, in the order of their revisions.
CREATE TABLE site (
  id          TEXT PRIMARY KEY,
  name        TEXT NOT NULL,
  currency    TEXT NOT NULL,
  generation  TEXT NOT NULL,
  revision    BIGINT NOT NULL,
  era         TEXT NOT NULL,
  addresses   TEXT NOT NULL,
  certificate TEXT,
  private_key TEXT
);

-- An era begins with each process's first change. A hub that is put back reuses revisions, but never an era.
CREATE TABLE past_eras (id TEXT PRIMARY KEY, last_revision BIGINT NOT NULL);

-- Where each terminal stands. Who it is, is in its record.
CREATE TABLE terminals (
  id           TEXT PRIMARY KEY,
  journal_key  TEXT NOT NULL,
  place        TEXT NOT NULL,
  epoch        BIGINT NOT NULL,
  nonce        TEXT NOT NULL,
  taken        BIGINT NOT NULL,
  mark         BIGINT NOT NULL,
  head         BIGINT NOT NULL,
  signature    TEXT NOT NULL,
  highest      BIGINT NOT NULL,
  handed_up_to BIGINT NOT NULL,
  numbers      TEXT NOT NULL,
  refilling    INTEGER NOT NULL,
  seen_at      BIGINT,
  report       TEXT
);

CREATE TABLE invitations (
  digest     TEXT PRIMARY KEY,
  secret     TEXT NOT NULL,
  duty       TEXT NOT NULL,
  expires_at BIGINT NOT NULL,
  used_by    TEXT,
  replaces   TEXT
);

-- "revision" is that of the value. "sent" is when terminals were last told of it, which a refused edit moves too.
CREATE TABLE records (
  kind     TEXT NOT NULL,
  id       TEXT NOT NULL,
  revision BIGINT NOT NULL,
  sent     BIGINT NOT NULL,
  author   TEXT,
  label    TEXT,
  value    TEXT,
  PRIMARY KEY (kind, id)
);
CREATE INDEX records_by_sending ON records (sent);
CREATE INDEX records_by_label ON records (kind, label);

CREATE TABLE mail (
  terminal TEXT NOT NULL,
  sent     BIGINT NOT NULL,
  body     TEXT NOT NULL,
  PRIMARY KEY (terminal, sent)
);

-- A row is "lost" when its terminal was restored to before it, and has gone on from there. Its money was real.
CREATE TABLE journal (
  terminal  TEXT NOT NULL,
  seq       BIGINT NOT NULL,
  epoch     BIGINT NOT NULL,
  version   BIGINT NOT NULL,
  kind      TEXT NOT NULL,
  at        BIGINT NOT NULL,
  body      TEXT NOT NULL,
  signature TEXT NOT NULL,
  day       BIGINT NOT NULL,
  lost      INTEGER NOT NULL,
  -- The sale that a later row, such as a refund, is about.
  about     TEXT,
  dossier   TEXT,
  PRIMARY KEY (terminal, seq, epoch)
);
CREATE INDEX journal_about_sales ON journal (about) WHERE about IS NOT NULL;

-- All that follows is derived from facts, for the site's questions.

CREATE TABLE sales (
  id          TEXT PRIMARY KEY,
  terminal    TEXT NOT NULL,
  seq         BIGINT NOT NULL,
  epoch       BIGINT NOT NULL,
  status      TEXT NOT NULL,
  number      BIGINT,
  reference   TEXT NOT NULL,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  at          BIGINT NOT NULL,
  total       BIGINT NOT NULL,
  -- The kinds of tender that paid it, sorted and joined by spaces, or else "abandoned".
  tenders     TEXT NOT NULL
);
CREATE INDEX sales_by_reference ON sales (reference);
CREATE INDEX sales_by_number ON sales (number);
CREATE INDEX sales_on_shelves ON sales (terminal, tenders, day, seq);
CREATE INDEX sales_by_total ON sales (total, terminal, tenders, day, seq);

-- A shelf holds the sales of one terminal that have the same tenders. A search reads the end of each shelf that it
-- concerns, so two indexes serve every combination of filters.
CREATE TABLE shelves (
  terminal TEXT NOT NULL,
  tenders  TEXT NOT NULL,
  PRIMARY KEY (terminal, tenders)
);

-- The daily closings, and the reason for a gap if that came in a later row.
CREATE TABLE closings (
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  terminal    TEXT NOT NULL,
  seq         BIGINT NOT NULL,
  epoch       BIGINT NOT NULL,
  reason      TEXT,
  PRIMARY KEY (environment, day, terminal, seq, epoch)
);

-- The last known state of each Connect payment and of each of its give-backs.
CREATE TABLE connect_items (
  environment TEXT NOT NULL,
  id          TEXT NOT NULL,
  item        TEXT NOT NULL,
  PRIMARY KEY (environment, id)
);

-- The terminal that announces each discrepancy in ANCV's payouts.
CREATE TABLE discrepancies (
  id       TEXT PRIMARY KEY,
  terminal TEXT NOT NULL
);

CREATE TABLE ceded_sales (sale_id TEXT PRIMARY KEY);

-- What each terminal took each day, so that figures cost the same however many sales there were.
CREATE TABLE days (
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  terminal    TEXT NOT NULL,
  takings     TEXT NOT NULL,
  admissions  BIGINT NOT NULL,
  -- The day's rows lie between these two of the terminal's journal. A day of entries alone has none.
  first_seq   BIGINT,
  last_seq    BIGINT,
  PRIMARY KEY (environment, day, terminal)
);

-- A ticket can be used before its sale has reached the hub, and then has only its id and its uses.
CREATE TABLE tickets (
  id        TEXT PRIMARY KEY,
  sale_id   TEXT,
  line_id   BIGINT,
  position  BIGINT,
  name      TEXT,
  first_day BIGINT,
  last_day  BIGINT,
  entries   BIGINT,
  scope     TEXT,
  status    TEXT NOT NULL,
  uses      TEXT NOT NULL,
  last_at   BIGINT,
  moves     TEXT,
  sent      BIGINT NOT NULL
);
CREATE INDEX tickets_by_sending ON tickets (sent);
CREATE INDEX tickets_by_sale ON tickets (sale_id);

-- Each way in or out. One that is not confirmed was granted by the hub, and its gate has not yet said that it let anyone
-- in. They are ordered by "moment", which is their time on the hub's clock, then by "arrival".
CREATE TABLE movements (
  id          TEXT PRIMARY KEY,
  way         TEXT NOT NULL,
  ticket_id   TEXT,
  terminal    TEXT NOT NULL,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  zone        TEXT,
  heads       BIGINT NOT NULL,
  at          BIGINT NOT NULL,
  moment      BIGINT NOT NULL,
  arrival     BIGINT NOT NULL,
  confirmed   INTEGER NOT NULL,
  unwalked    INTEGER NOT NULL,
  note        TEXT,
  member      TEXT
);
CREATE INDEX movements_by_ticket ON movements (ticket_id);
-- In a join, SQLite uses a partial index only if it can search by its first column.
CREATE INDEX movements_held ON movements (confirmed, terminal) WHERE confirmed = 0;
CREATE INDEX movements_in_zones ON movements (day, zone) WHERE confirmed = 1 AND zone IS NOT NULL;
CREATE INDEX movements_by_staff ON movements (day) WHERE member IS NOT NULL;

-- The movements that spend one of a ticket's entries.
CREATE VIEW entries AS
  SELECT id, ticket_id, terminal, environment, day, zone, heads, at, confirmed FROM movements WHERE way = 'entry' AND unwalked = 0;

-- What a zone's confirmed movements of one day come to. "last_at" is the moment of the latest, and "fell_at" that of the
-- latest exit or correction. A "stale" row is counted again before its change ends.
CREATE TABLE head_counts (
  day         BIGINT NOT NULL,
  environment TEXT NOT NULL,
  zone        TEXT NOT NULL,
  present     BIGINT NOT NULL,
  total       BIGINT NOT NULL,
  last_at     BIGINT NOT NULL,
  fell_at     BIGINT NOT NULL,
  stale       INTEGER NOT NULL,
  PRIMARY KEY (day, environment, zone)
);
CREATE INDEX stale_head_counts ON head_counts (day) WHERE stale = 1;

-- The right to move a sale's money.
CREATE TABLE holds (
  sale_id  TEXT PRIMARY KEY,
  terminal TEXT NOT NULL,
  key      TEXT NOT NULL
);

-- The ledger of purses. Its rows come from the journals, and are never changed. "body" is the whole posting.
CREATE TABLE postings (
  id          TEXT PRIMARY KEY,
  badge       TEXT NOT NULL,
  terminal    TEXT NOT NULL,
  environment TEXT NOT NULL,
  kind        TEXT NOT NULL,
  unit        TEXT NOT NULL,
  amount      BIGINT NOT NULL,
  reference   TEXT,
  body        TEXT NOT NULL
);
CREATE INDEX postings_by_badge ON postings (badge);
CREATE INDEX postings_by_reference ON postings (reference) WHERE reference IS NOT NULL;

-- The debits that the hub has granted, and that their terminals have yet to confirm or release.
CREATE TABLE held_postings (
  id       TEXT PRIMARY KEY,
  badge    TEXT NOT NULL,
  terminal TEXT NOT NULL,
  key      TEXT NOT NULL,
  at       BIGINT NOT NULL,
  body     TEXT NOT NULL
);

-- The badges that have replaced others. Any other badge opens the purse that has its own id.
CREATE TABLE badge_links (badge TEXT PRIMARY KEY, purse TEXT NOT NULL);
CREATE INDEX badge_links_by_purse ON badge_links (purse);
-- Only a slot in which a place was ever taken has a row. Its counts follow from the next two tables.
CREATE TABLE slots (
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  activity    TEXT NOT NULL,
  minutes     BIGINT NOT NULL,
  sold        BIGINT NOT NULL,
  held        BIGINT NOT NULL,
  allotted    BIGINT NOT NULL,
  sent        BIGINT NOT NULL,
  PRIMARY KEY (environment, day, activity, minutes)
);
CREATE INDEX slots_by_sending ON slots (sent);

-- Each row is one place, which a terminal has for a basket or in its allotment.
CREATE TABLE held_places (
  key         TEXT PRIMARY KEY,
  terminal    TEXT NOT NULL,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  activity    TEXT NOT NULL,
  minutes     BIGINT NOT NULL,
  allotted    INTEGER NOT NULL
);

-- The valid tickets that take a place.
CREATE TABLE bookings (
  ticket_id   TEXT PRIMARY KEY,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  activity    TEXT NOT NULL,
  minutes     BIGINT NOT NULL,
  forced_by   TEXT
);
CREATE INDEX bookings_by_slot ON bookings (environment, day, activity, minutes);

-- A request can come after its own release, and must then be granted nothing.
CREATE TABLE releases (key TEXT PRIMARY KEY);

-- The sales, refunds, closings and entries in the order in which they reached the hub, which the API pages through.
-- Each kind's positions have no gap. A line names a row of "journal", or else an entry.
CREATE TABLE feed (
  kind        TEXT NOT NULL,
  position    BIGINT NOT NULL,
  environment TEXT NOT NULL,
  day         BIGINT NOT NULL,
  terminal    TEXT NOT NULL,
  seq         BIGINT,
  epoch       BIGINT,
  entry_id    TEXT,
  PRIMARY KEY (kind, position)
);

-- A notification whose owner is being sought. "waiting" lists the terminals that have yet to answer, and "shown" says
-- that a till has meanwhile been given it for review.
CREATE TABLE unclaimed_notices (
  id          TEXT PRIMARY KEY,
  received_at BIGINT NOT NULL,
  mail        TEXT NOT NULL,
  waiting     TEXT NOT NULL,
  shown       INTEGER NOT NULL
);
-- What each terminal last said of its unfinished sales and its subscriptions. With an heir, it waits to be taken over.
CREATE TABLE open_work (
  terminal TEXT NOT NULL,
  subject  TEXT NOT NULL,
  work     TEXT NOT NULL,
  heir     TEXT,
  PRIMARY KEY (terminal, subject)
);
CREATE INDEX open_work_by_heir ON open_work (heir, subject) WHERE heir IS NOT NULL;
`;

export const HUB_MIGRATIONS: readonly string[] = [SITE, COMMERCE, ACCOUNTS];
