import { TEXTS } from '../../shared/language.ts';
import { wordingKindOf } from '../../shared/means.ts';
import { nameVisit } from '../../shared/messages/slots.ts';
import { discountOn } from '../../shared/pricing.ts';
import { foldLines } from '../../shared/quote.ts';
import { Notice } from '../ui/notice.tsx';
import './display.css';
import { type ReactNode, useEffect, useRef } from 'react';
import type { SaleView } from '../../shared/contract/sale-view.ts';
import { isUnsettled } from '../../shared/payment.ts';
import { useView } from '../core/connection.ts';
import { useTenderName } from '../text/use-tender-name.ts';
import { useLanguage, useMoney, useText } from '../text/use-text.ts';
import { PaymentQr, payableQr } from '../ui/payment-qr.tsx';

/** What the customer sees of the till. It sends no command. */
export function Display(): ReactNode {
  const text = useText();
  const { shop } = useView('terminal');
  const money = useMoney();
  const { sale, amountToStop, amountToRepay } = useView('till');
  if (!sale || sale.basket.lines.length === 0) {
    if (amountToRepay !== null) {
      return (
        <main className="display-idle">
          <p>{text.display.refund}</p>
          <h1 className="figure">{money(amountToRepay)}</h1>
          <p role="status">{text.display.presentToRepay}</p>
        </main>
      );
    }
    return (
      <main className="display-idle">
        <p>{text.display.welcome}</p>
        <h1>{shop.name}</h1>
        {amountToStop !== null && <Notice tone="warning">{text.display.noCard}</Notice>}
      </main>
    );
  }
  return (
    <main className="display">
      <Lines sale={sale} name={shop.name} />
      <div className="centred display-now" role="status">
        <Now sale={sale} />
        {amountToRepay !== null && <Notice tone="warning">{text.display.repaying}</Notice>}
        {amountToStop !== null && <Notice tone="warning">{text.display.noCard}</Notice>}
      </div>
    </main>
  );
}

function Lines({ sale: { basket, tenders }, name }: { sale: SaleView; name: string }): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const nameOf = useTenderName();
  const language = useLanguage();
  const list = useRef<HTMLUListElement>(null);
  const lines = foldLines(basket.lines);
  const count = lines.length;
  useEffect(() => {
    list.current?.children[count - 1]?.scrollIntoView({ block: 'nearest' });
  }, [count]);
  const row = (key: string | number, label: string, amount: number): ReactNode => (
    <li key={key}>
      <span>{label}</span> <span className="figure">{money(amount)}</span>
    </li>
  );
  return (
    <section aria-label={text.title}>
      <h1>{name}</h1>
      <ul ref={list}>
        {lines.map((line) =>
          row(
            line.id,
            `${line.quantity} × ${line.name}${line.visit ? `, ${nameVisit(line.visit, language)}` : ''}`,
            line.total,
          ),
        )}
      </ul>
      <ul className="display-totals">
        {basket.promotion && row('promotion', basket.promotion.code, -basket.promotion.cut || 0)}
        {basket.discount && row('discount', text.discount, -discountOn(basket) || 0)}
        {row('total', text.total, basket.total)}
        {tenders.map((tender) => row(tender.attemptId, nameOf(tender), tender.amount))}
      </ul>
    </section>
  );
}

function Now({ sale }: { sale: SaleView }): ReactNode {
  const { display, pay, cash, done, connect, byMoney, followUps } = useText();
  const money = useMoney();
  const language = useLanguage();
  const { completion, attempt } = sale;
  const amount = (label: string, value: number): ReactNode => (
    <h2>
      {label} <strong className="figure">{money(value)}</strong>
    </h2>
  );

  if (completion) {
    return (
      <>
        {completion.change > 0
          ? amount(cash.change, completion.change)
          : amount(done.paid, sale.basket.total)}
        <p>{display.thanks}</p>
      </>
    );
  }
  if (sale.deposit?.deadline) return amount(followUps.deposit.held, sale.basket.total);
  // A deposit is reserved and not paid, which the customer must know before approving it.
  const deposit = sale.deposit && followUps.deposit.name;
  if (!attempt || !isUnsettled(attempt.state)) {
    return (
      <>
        {amount(deposit ?? (sale.tenders.length > 0 ? pay.remaining : pay.due), sale.remaining)}
        {attempt?.state.status === 'failed' && <Notice tone="danger">{display.failed}</Notice>}
      </>
    );
  }

  const asked = amount(deposit ?? TEXTS[language].takings.ways[attempt.method], attempt.asked);
  const { step, setback } = attempt.state.progress;
  const { down, scan } = byMoney[wordingKindOf(attempt.method)];
  if (attempt.state.status === 'unknown') {
    return (
      <>
        {asked}
        <Notice tone="warning">{step === 'starting' ? down : display.wait}</Notice>
      </>
    );
  }

  const qr = payableQr(attempt);
  const follow: Record<string, string | undefined> = display.follow;
  return (
    <>
      {asked}
      {qr && <PaymentQr png={qr} alt={connect.qr} />}
      <p>{qr ? scan : (follow[step] ?? display.follow.other)}</p>
      {(setback !== undefined || step === 'scan-again') && <Notice tone="warning">{display.retry}</Notice>}
    </>
  );
}
