import { ArrowLeft, TicketPercent } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { TEXTS } from '../../shared/language.ts';
import { ask, send, showRefusal } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { KeyboardField } from './keyboard.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

export function Categories(): ReactNode {
  const { tariffs, basket, language } = useKiosk();
  const text = TEXTS[language].tariffs;
  if (tariffs.categories.length === 0) return null;
  const chosen = basket.customerCategory?.id ?? null;
  return (
    <section>
      <h2>{text.category}</h2>
      <div className="kiosk-tariffs">
        <Button aria-pressed={chosen === null} onPress={() => send('kiosk.set-category', { id: null })}>
          {text.usual}
        </Button>
        {tariffs.categories.map(({ id, name, conditions }) => (
          <Button key={id} aria-pressed={chosen === id} onPress={() => send('kiosk.set-category', { id })}>
            <span>
              {name} <small>{conditions[language] ?? conditions.fr}</small>
            </span>
          </Button>
        ))}
      </div>
    </section>
  );
}

export function CodeButton({ onPress }: { onPress(): void }): ReactNode {
  const { tariffs, basket, language, money } = useKiosk();
  const { promotion, lines } = basket;
  if (!promotion && !tariffs.takesCodes) return null;
  return (
    <Button icon={TicketPercent} disabled={lines.length === 0} onPress={onPress}>
      {promotion ? `${promotion.code} −${money(promotion.cut)}` : TEXTS[language].tariffs.code}
    </Button>
  );
}

export function CodePage({ onDone }: { onDone(): void }): ReactNode {
  const { text: words, basket, language } = useKiosk();
  const text = TEXTS[language].tariffs;
  const [code, setCode] = useState('');
  function leave(): void {
    showRefusal(null);
    onDone();
  }
  async function apply(asked: string | null): Promise<void> {
    const reply = await ask('kiosk.set-promotion', { code: asked });
    if (reply.ok) leave();
    else showRefusal(reply.problem);
  }
  function type(typed: string): void {
    setCode(typed.toUpperCase().slice(0, 30));
    send('kiosk.stay', {});
  }

  const actions = (
    <>
      <Button icon={ArrowLeft} onPress={leave}>
        {words.back}
      </Button>
      {basket.promotion && <Button onPress={() => apply(null)}>{text.removeCode}</Button>}
      <Button tone="primary" disabled={code === ''} onPress={() => apply(code)}>
        {text.apply}
      </Button>
    </>
  );
  return (
    <Page title={text.code} className="kiosk-typing" actions={actions}>
      <KeyboardField label={text.code} value={code} onChange={type} onEnter={() => apply(code)} />
    </Page>
  );
}
