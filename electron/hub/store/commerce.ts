// The hub's second migration. Each statement is valid in SQLite and in PostgreSQL alike.

const PROMOTIONS = '';

const TENDERS = '';

const STOCK = '';

export const COMMERCE = PROMOTIONS + TENDERS + STOCK;
