import { Contact, TicketPercent } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { sendEdit } from '../parts/edit-basket.ts';
import { openDialog } from '../parts/use-dialog.ts';
import './category-bar.css';

/** Whose prices the basket has. It is not there in a site that has no customer category and no code. */
export const CategoryBar = memo(function CategoryBar(): ReactNode {
  const { prices: text, tariffs } = useTexts();
  const { categories, chosen, takesCodes } = useView('prices');
  if (categories.length === 0 && !takesCodes) return null;
  return (
    <div className="category-bar">
      <div>
        {categories.length > 0 &&
          [{ id: null, name: text.usual }, ...categories].map(({ id, name }) => (
            <Button
              key={id ?? ''}
              aria-pressed={id === chosen}
              onPress={() => sendEdit('basket.set-category', { id })}
            >
              {name}
            </Button>
          ))}
      </div>
      {categories.length > 0 && (
        <Button icon={Contact} onPress={() => openDialog({ kind: 'customer' })}>
          {text.customer}
        </Button>
      )}
      {takesCodes && (
        <Button icon={TicketPercent} onPress={() => openDialog({ kind: 'promotion' })}>
          {tariffs.code}
        </Button>
      )}
    </div>
  );
});
