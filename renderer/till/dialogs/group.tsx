import { Minus, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { BookingView } from '../../../shared/contract/groups.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { OrganisationFinder } from '../../groups/finder.tsx';
import { RowText } from '../../office/parts/parts.tsx';
import { useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Checkbox, TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { askEdit } from '../parts/edit-basket.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function GroupDialog(): ReactNode {
  const text = useTexts().groups.till;
  const { edition = 0, day = 0 } = useView('groups') ?? {};
  const { sale } = useView('till');
  const basket = sale?.completion ? undefined : sale?.basket;
  const [chosen, setChosen] = useState<BookingView | null>(null);
  const [together, setTogether] = useState(!basket?.organisation || !!basket.party);
  const expected = useAnswer('booking.list', { day }, { edition });
  const { problem, run } = useSubmit(closeDialog);
  const choose = (organisation: string | null, asOne: boolean): void =>
    run(() => askEdit('basket.set-group', { organisation, together: asOne }));
  if (chosen) return <HeadCount booking={chosen} day={day} />;
  if (!expected?.ok) return null;

  return (
    <Dialog wide title={text.title} layout="stack" onClose={closeDialog}>
      {expected.value.length > 0 && (
        <>
          <h3>{text.expected}</h3>
          <ul className="rows">
            {expected.value.map((booking, index) => {
              const { id, name, minutes, lines, products } = booking;
              const arrival = booking.arrivals.find((each) => each.day === day);
              return (
                <li key={id}>
                  <button
                    type="button"
                    data-first={index === 0 ? '' : undefined}
                    onClick={() => setChosen(booking)}
                  >
                    <RowText
                      title={name}
                      facts={[
                        formatMinutes(minutes),
                        ...lines.map(({ quantity }, line) => `${quantity} × ${products[line]}`),
                      ]}
                    />
                    {arrival && <Badge tone="success">{text.arrived(arrival.heads)}</Badge>}
                  </button>
                </li>
              );
            })}
          </ul>
          <h3>{text.unbooked}</h3>
        </>
      )}
      <ProblemNotice problem={problem} />
      <Checkbox label={text.together} checked={together} onChange={setTogether} />
      <OrganisationFinder onPick={({ id }) => choose(id, together)} />
      <div className="row">
        <Button onPress={() => choose(null, true)}>{text.nobody}</Button>
        {(basket?.party ?? basket?.organisation) && (
          <Button onPress={() => choose(null, false)}>{text.leave}</Button>
        )}
      </div>
    </Dialog>
  );
}

/** The cashier counts who has really come. */
function HeadCount({ booking, day }: { booking: BookingView; day: number }): ReactNode {
  const text = useTexts().groups.till;
  const { id, name, lines, products } = booking;
  const arrival = booking.arrivals.find((each) => each.day === day);
  const [typed, setTyped] = useState(lines.map(({ quantity }) => (arrival ? '0' : String(quantity))));
  const counts = typed.map(Number);
  const step = (index: number, by: number): void =>
    setTyped(typed.with(index, String(Math.min(QUANTITY_MAX, Math.max(0, (counts[index] ?? 0) + by)))));
  return (
    <Dialog title={name} onClose={closeDialog}>
      <Form
        action={text.receive}
        ready={counts.some(Boolean)}
        send={() => askEdit('basket.receive-group', { booking: id, counts })}
        onDone={closeDialog}
      >
        {arrival ? (
          <Notice tone="warning">{text.again(arrival.heads, arrival.reference)}</Notice>
        ) : (
          <p>{text.count}</p>
        )}
        {lines.map(({ sku, quantity }, index) => (
          <div key={sku} className="toolbar">
            <TextField
              label={`${products[index]} (${text.booked(quantity)})`}
              type="number"
              min={0}
              max={QUANTITY_MAX}
              value={typed[index]}
              onFocus={({ currentTarget }) => currentTarget.select()}
              onChange={(count) => setTyped(typed.with(index, count))}
            />
            <Button
              repeats
              icon={Minus}
              aria-label={text.fewer(products[index] ?? '')}
              onPress={() => step(index, -1)}
            />
            <Button
              repeats
              icon={Plus}
              aria-label={text.oneMore(products[index] ?? '')}
              onPress={() => step(index, 1)}
            />
          </div>
        ))}
      </Form>
    </Dialog>
  );
}
