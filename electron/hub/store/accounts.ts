// The hub's third migration. Each statement is valid in SQLite and in PostgreSQL alike.

const EPOCHS = `
-- Whether any folder has pushed in the terminal's present epoch.
ALTER TABLE terminals ADD COLUMN epoch_used INTEGER NOT NULL DEFAULT 1;
`;

export const ACCOUNTS = EPOCHS;
