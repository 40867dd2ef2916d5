import './prices.css';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { PriceResults } from '../../../shared/contract/prices.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { PriceKind } from '../../../shared/price-terms.ts';
import { useView, useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { useAdoptedLists } from '../catalog/use-adopted-lists.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { CategoryDialog } from './category-dialog.tsx';
import { ListDialog } from './list-dialog.tsx';
import { Preview } from './preview.tsx';
import { PromotionDialog } from './promotion-dialog.tsx';
import { RuleDialog } from './rule-dialog.tsx';
import { factsOfPromotion, factsOfRule, nameEffect } from './words.ts';

type Terms = PriceResults['price.read'];

/** A dialog keeps to the terms as they were when it opened. With no id, it adds. */
interface Open {
  kind: PriceKind;
  id: string | null;
  terms: Terms;
}

interface SectionProps {
  text: { title: string; advice?: string; add: string };
  rows: { id: string; title: string; facts: (string | false)[]; figure?: string }[];
  onOpen(id: string | null): void;
}

function Section({ text, rows, onOpen }: SectionProps): ReactNode {
  return (
    <Card title={text.title} {...(text.advice && { advice: text.advice })}>
      {rows.length > 0 && (
        <ul className="rows">
          {rows.map(({ id, title, facts, figure }) => (
            <li key={id}>
              <button type="button" onClick={() => onOpen(id)}>
                <RowText title={title} facts={facts} />
                {figure && <strong className="figure price-effect">{figure}</strong>}
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="row">
        <Button icon={Plus} onPress={() => onOpen(null)}>
          {text.add}
        </Button>
      </div>
    </Card>
  );
}

function OpenDialog({ kind, id, terms, ...ways }: Open & { onClose(): void; onReload(): void }): ReactNode {
  const shared = { ...ways, names: terms.names };
  const among = <Each extends { id: string }>(all: Each[]): Each | null =>
    all.find((each) => each.id === id) ?? null;
  switch (kind) {
    case 'customer-category':
      return <CategoryDialog {...shared} saved={among(terms[kind])} />;
    case 'price-rule':
      return <RuleDialog {...shared} saved={among(terms[kind])} />;
    case 'price-list':
      return <ListDialog {...shared} saved={among(terms[kind])} rules={terms['price-rule']} />;
    case 'promotion':
      return <PromotionDialog {...shared} saved={among(terms[kind])} />;
  }
}

export function PricesPage(): ReactNode {
  const text = useTexts().prices;
  const language = useLanguage();
  const { shop, features } = useView('terminal');
  const edition = useViewPart('editions', (editions) => editions.catalog);
  const answer = useAnswer('price.read', {}, { edition });
  const uses = useAnswer('price.uses', {}, { edition, aside: true });
  const [open, setOpen] = useState<Open | null>(null);
  useAdoptedLists();
  if (!answer?.ok) return null;

  const terms = answer.value;
  const wording = {
    language,
    currency: shop.currency,
    products: terms.names,
    categories: terms['customer-category'],
  };
  const opener = (kind: PriceKind) => (id: string | null) => setOpen({ kind, id, terms });
  const opened = open && [...open.terms[open.kind]].find(({ id }) => id === open.id);
  return (
    <>
      <div className="cards">
        <Section
          text={text.categories}
          rows={terms['customer-category'].map(({ id, name, kiosk, conditions }) => ({
            ...{ id, title: name },
            facts: kiosk ? [text.categories.atKiosk, conditions.fr ?? ''] : [],
          }))}
          onOpen={opener('customer-category')}
        />
        <Section
          text={text.lists}
          rows={terms['price-list'].map(({ id, name, from, products }) => ({
            ...{ id, title: name },
            facts: [
              from === null ? text.lists.draft : text.lists.starts(formatDay(from, language)),
              text.lists.count(products.length),
            ],
          }))}
          onOpen={opener('price-list')}
        />
      </div>
      <Section
        text={text.rules}
        rows={terms['price-rule'].map((rule) => ({
          ...{ id: rule.id, title: rule.name, facts: factsOfRule(rule, wording) },
          figure: nameEffect(rule.effect, wording),
        }))}
        onOpen={opener('price-rule')}
      />
      {features.includes('promotions') && (
        <Section
          text={text.promotions}
          rows={terms.promotion.map((promotion) => ({
            ...{ id: promotion.id, title: promotion.code, figure: nameEffect(promotion.off, wording) },
            facts: factsOfPromotion(promotion, uses?.ok ? (uses.value[promotion.id] ?? 0) : null, wording),
          }))}
          onOpen={opener('promotion')}
        />
      )}
      <Preview lists={terms['price-list']} />
      {open && (
        <OpenDialog
          key={opened?.read}
          {...open}
          onClose={() => setOpen(null)}
          onReload={() => setOpen({ ...open, terms })}
        />
      )}
    </>
  );
}
