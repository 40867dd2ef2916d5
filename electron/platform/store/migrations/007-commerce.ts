export const COMMERCE = `
-- The price list.
ALTER TABLE products ADD COLUMN variant TEXT;

-- The merchant's own tenders.

-- Stock.
ALTER TABLE products ADD COLUMN stock TEXT;
CREATE INDEX products_in_stock ON products (place) WHERE stock IS NOT NULL;

-- Imports.
`;
