import { ArrowDownUp, ArrowUpToLine, Download, Pencil, Plus, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { asRead } from '../../../shared/contract/as-read.ts';
import { formatPercent } from '../../../shared/money.ts';
import type { Product } from '../../../shared/product.ts';
import { ask, askAside, useView, useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useScans } from '../../core/use-scanner.ts';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Select, TextField } from '../../ui/fields.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, FileButton, MoveButtons, RowText } from '../parts/parts.tsx';
import { CategoryDialog, CategoryOrderDialog } from './categories.tsx';
import { ImportDialog } from './import.tsx';
import { ProductDialog } from './product.tsx';
import { useAdoptedLists } from './use-adopted-lists.ts';

type Open =
  | { kind: 'product'; product: Product | null; sibling?: Product }
  | { kind: 'import'; file: File }
  | { kind: 'category'; name: string }
  | { kind: 'order' };

export function CatalogPage(): ReactNode {
  const text = useTexts().office.catalog;
  const { catalog } = useText();
  const { prices } = useTexts();
  const [money, language] = [useMoney(), useLanguage()];
  const { categories, shop } = useView('terminal');
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState('');
  const [open, setOpen] = useState<Open | null>(null);
  const edition = useViewPart('editions', (editions) => editions.catalog);
  const done = (): void => setOpen(null);
  const { problem, run } = useSubmit(done);
  useAdoptedLists();
  useScans((code) => open ?? setQuery(code));
  const category = categories.includes(chosen) ? chosen : null;
  const answer = useAnswer('catalog.browse', { query, category }, { edition });
  const page = answer?.ok ? answer.value : null;

  function reopen(sku: string | undefined): void {
    const product = page?.products.find((each) => each.sku === sku);
    setOpen(product ? { kind: 'product', product } : null);
  }

  return (
    <>
      <div className="row">
        <Button tone="primary" icon={Plus} onPress={() => setOpen({ kind: 'product', product: null })}>
          {text.add}
        </Button>
        <FileButton
          label={text.import}
          icon={Upload}
          accept=".csv,.xlsx,.txt,.tsv"
          onFile={(file) => setOpen({ kind: 'import', file })}
        />
        {(['xlsx', 'csv'] as const).map((format) => (
          <Button
            key={format}
            icon={Download}
            onPress={() => run(() => download(askAside('product.export', { format })))}
          >
            {text.exports[format]}
          </Button>
        ))}
      </div>
      <ProblemNotice problem={problem} />
      <div className="toolbar">
        <TextField label={catalog.search} maxLength={100} value={query} onChange={setQuery} />
        <Select
          label={text.category}
          value={category ?? ''}
          names={{ '': catalog.all, ...Object.fromEntries(categories.map((name) => [name, name])) }}
          onChange={setChosen}
        />
        {category !== null && (
          <Button
            icon={Pencil}
            aria-label={text.rename}
            onPress={() => setOpen({ kind: 'category', name: category })}
          />
        )}
        {categories.length > 1 && (
          <Button icon={ArrowDownUp} onPress={() => setOpen({ kind: 'order' })}>
            {text.categoryOrder}
          </Button>
        )}
      </div>
      <Card>
        {page?.products.length === 0 && (
          <p className="empty">{query === '' ? text.empty : catalog.noMatch(query)}</p>
        )}
        <ul className="rows">
          {page?.products.map((product) => {
            const { sku, name, picture, price, vatRate } = product;
            const peers = page.products.filter((other) => other.category === product.category);
            return (
              <li key={sku}>
                <button type="button" onClick={() => setOpen({ kind: 'product', product })}>
                  <RowText
                    title={name}
                    facts={[
                      sku,
                      product.category,
                      !shop.vatExemption && !product.pack && formatPercent(vatRate, language),
                      product.barcode,
                    ]}
                  />
                  {picture && <img src={picture} alt="" loading="lazy" />}
                  {product.ancvEligible && <Badge>Chèque-Vacances</Badge>}
                  {product.ticket && <Badge>{product.kiosk ? text.badges.kiosk : text.badges.ticket}</Badge>}
                  {product.pack && <Badge>{prices.product.pack}</Badge>}
                  {product.subscription && <Badge>{text.badges.subscription}</Badge>}
                  <strong className="figure">{money(price)}</strong>
                </button>
                <Button
                  tone="quiet"
                  icon={ArrowUpToLine}
                  aria-label={`${text.first}, ${name}`}
                  onPress={() =>
                    run(() =>
                      category === null || query !== ''
                        ? ask('product.put-first', { sku })
                        : ask('product.move', { sku, to: 'top' }),
                    )
                  }
                />
                {query === '' && (
                  <MoveButtons
                    name={name}
                    isFirst={peers[0] === product}
                    isLast={peers.at(-1) === product && !page.more}
                    onMove={(to) => run(() => ask('product.move', { sku, to }))}
                  />
                )}
              </li>
            );
          })}
        </ul>
        {page?.more && <p className="muted">{catalog.more}</p>}
      </Card>
      {open?.kind === 'product' && (
        <ProductDialog
          key={open.product && asRead(open.product)}
          product={open.product}
          sibling={open.sibling}
          onAddVariant={(sibling) => setOpen({ kind: 'product', product: null, sibling })}
          onClose={done}
          onReload={() => reopen(open.product?.sku)}
        />
      )}
      {open?.kind === 'import' && <ImportDialog file={open.file} onClose={done} />}
      {open?.kind === 'order' && <CategoryOrderDialog onClose={done} />}
      {open?.kind === 'category' && <CategoryDialog name={open.name} onClose={done} />}
    </>
  );
}
