import { type ReactNode, useState } from 'react';
import { formatDay } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { HeldSum } from '../../../shared/safe.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Checkbox } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { DownloadButton } from '../parts/download-button.tsx';

export function RemitDialog({
  name,
  sums,
  onClose,
}: {
  name: string;
  sums: HeldSum[];
  onClose(): void;
}): ReactNode {
  const { regie: text, invoices } = useTexts();
  const [money, language] = [useMoney(), useLanguage()];
  const [id] = useState(() => crypto.randomUUID());
  const [kept, setKept] = useState<string[]>([]);
  const [number, setNumber] = useState<string | null>(null);
  const { problem, working, onSubmit } = useSubmit();
  const going = sums.filter((each) => !kept.includes(each.id));

  async function remit(): Promise<undefined> {
    setNumber(accepted(await askAside('regie.remit', { id, sums: going.map((each) => each.id) })).number);
  }
  const labelOf = ({ day, terminalId, kind, reference, amount }: HeldSum): string =>
    [
      money(amount),
      formatDay(day, language),
      terminalId,
      reference ? `n° ${reference}` : text.sums[kind],
    ].join(' · ');

  return (
    <Dialog wide title={`${text.remit} · ${name}`} layout="stack" onClose={onClose}>
      {number === null ? (
        <form className="stack" onSubmit={onSubmit(remit)}>
          <p className="muted">{text.untick}</p>
          <Checkbox
            label={text.all}
            checked={kept.length === 0}
            onChange={(all) => setKept(all ? [] : sums.map((each) => each.id))}
          />
          <ul className="rows">
            {sums.map((each) => (
              <li key={each.id}>
                <Checkbox
                  label={labelOf(each)}
                  checked={going.includes(each)}
                  onChange={(goes) =>
                    setKept(goes ? kept.filter((other) => other !== each.id) : [...kept, each.id])
                  }
                />
              </li>
            ))}
          </ul>
          <div className="stack dialog-ways">
            <ProblemNotice problem={problem} />
            <Button type="submit" tone="primary" disabled={working || going.length === 0}>
              {text.make(money(sum(going.map(({ amount }) => amount))))}
            </Button>
          </div>
        </form>
      ) : (
        <>
          <Notice tone="success">{text.made(number)}</Notice>
          <DownloadButton primary label={invoices.download} file={() => askAside('regie.slip', { id })} />
        </>
      )}
    </Dialog>
  );
}
