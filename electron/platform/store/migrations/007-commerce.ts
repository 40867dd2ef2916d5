export const COMMERCE = `
-- The price list.
ALTER TABLE products ADD COLUMN variant TEXT;
ALTER TABLE products ADD COLUMN prices TEXT;
ALTER TABLE products ADD COLUMN conditions TEXT;
ALTER TABLE products ADD COLUMN accompanied TEXT;
ALTER TABLE products ADD COLUMN pack TEXT;
-- Customer categories, rules, lists of new prices and promotion codes, each as the site's record of that kind.
CREATE TABLE price_terms (kind TEXT NOT NULL, id TEXT NOT NULL, value TEXT NOT NULL, PRIMARY KEY (kind, id)) STRICT;

-- The merchant's own tenders.

-- Stock.
ALTER TABLE products ADD COLUMN stock TEXT;
CREATE INDEX products_in_stock ON products (place) WHERE stock IS NOT NULL;

-- Imports.
`;
