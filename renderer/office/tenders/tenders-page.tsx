import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { PLAIN_TERMS, PRESETS, presetsIn } from '../../../shared/tenders/presets.ts';
import { ask, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Card, RowText } from '../parts/parts.tsx';
import { type Edited, TenderDialog } from './tender-dialog.tsx';

export function TendersPage(): ReactNode {
  const { page: text, form } = useTexts().tenders;
  const money = useMoney();
  const { currency } = useView('terminal').shop;
  const [open, setOpen] = useState<Edited | null>(null);
  const listed = useAnswer('tender.list', {}, { edition: JSON.stringify(open) });
  if (!listed?.ok) return null;
  const tenders = listed.value;
  const presets = presetsIn(currency).filter(
    (preset) => !tenders.some(({ id, name }) => id === preset || name === PRESETS[preset].name),
  );

  async function reload(): Promise<void> {
    const reply = await ask('tender.list', {});
    setOpen((reply.ok && reply.value.find(({ id }) => id === open?.id)) || null);
  }

  return (
    <div className="cards">
      <Card title={text.yours}>
        {tenders.length === 0 && <p className="muted">{text.empty}</p>}
        <ul className="rows">
          {tenders.map((tender) => (
            <li key={tender.id}>
              <button type="button" onClick={() => setOpen(tender)}>
                <RowText
                  title={tender.name}
                  facts={[
                    tender.values.map(money).join(', ') || text.anyAmount,
                    tender.pays && text.limited,
                    `${form.refund}\u00a0: ${form.refunds[tender.refund].toLowerCase()}`,
                  ]}
                />
              </button>
            </li>
          ))}
        </ul>
      </Card>
      <Card title={text.add} advice={text.addAdvice}>
        <div className="row">
          {presets.map((preset) => (
            <Button key={preset} icon={Plus} onPress={() => setOpen({ id: null, ...PRESETS[preset] })}>
              {PRESETS[preset].name}
            </Button>
          ))}
          <Button icon={Plus} onPress={() => setOpen({ id: null, name: '', ...PLAIN_TERMS })}>
            {text.other}
          </Button>
        </div>
      </Card>
      {open && (
        <TenderDialog
          key={JSON.stringify(open)}
          tender={open}
          onClose={() => setOpen(null)}
          onReload={reload}
        />
      )}
    </div>
  );
}
