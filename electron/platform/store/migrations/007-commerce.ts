export const COMMERCE = `
-- The price list.
ALTER TABLE products ADD COLUMN variant TEXT;

-- The merchant's own tenders.

-- Stock.

-- Imports.
`;
