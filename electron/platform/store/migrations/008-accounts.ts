export const ACCOUNTS = `
-- Each of the site's records that needs no table of its own, and that must outlive a change of site.
ALTER TABLE price_terms RENAME TO terms;
INSERT INTO terms SELECT 'tender', id, terms FROM tenders;
DROP TABLE tenders;
CREATE INDEX bookings_by_last_day ON terms (value ->> '$.days[#-1]') WHERE kind = 'group-booking';

-- The last serial number of each series of tickets, and each ticket's own numbers.
CREATE TABLE ticket_series (series TEXT PRIMARY KEY, last INTEGER NOT NULL) STRICT, WITHOUT ROWID;
ALTER TABLE tickets ADD COLUMN stamp TEXT;

CREATE INDEX papers_by_day ON site_records (kind, value ->> 'day') WHERE kind IN ('invoice', 'remittance');

INSERT INTO alert_rules (id, events, action) VALUES
  ('attendance-summary', '["attendance.summary"]', '{"kind":"merchant","to":[]}'),
  ('cash-ceiling', '["cash.ceiling"]', '{"kind":"merchant","to":[]}');
`;
